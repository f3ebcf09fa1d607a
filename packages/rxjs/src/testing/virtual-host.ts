import type { Unsubscribable } from '@weirx/core';
import type { Host, TimerHandle } from '../schedulers/host.js';
import type { SchedulerLike } from '../types.js';
import type { TestMessage } from './messages.js';

/** Among timers that are due together, the lower kind runs first. */
const enum Kind {
  Microtask,
  Interval,
  Timeout,
}

interface Timer {
  readonly kind: Kind;
  readonly task: () => void;
  readonly period: number;
  due: number;
  /** Each timer books one turn on the scheduler, which goes to whichever timer then ranks first. */
  turn: Unsubscribable;
}

/** The host of `TestScheduler.run`: timers, microtasks, frames and clocks, all in virtual time. */
export class VirtualHost implements Host {
  private readonly _timers = new Map<TimerHandle, Timer>();
  private _frameRequests: Map<TimerHandle, (timestamp: number) => void> | undefined = undefined;
  private _lastHandle = 0;

  constructor(private readonly _scheduler: SchedulerLike) {}

  now(): number {
    return this._scheduler.now();
  }

  preciseNow(): number {
    return this.now();
  }

  setTimeout(task: () => void): void {
    this._set(Kind.Timeout, task, 0);
  }

  setInterval(task: () => void, period: number): TimerHandle {
    return this._set(Kind.Interval, task, period);
  }

  clearInterval(handle: TimerHandle): void {
    this._timers.get(handle)?.turn.unsubscribe();
    this._timers.delete(handle);
  }

  setMicrotask(task: () => void): TimerHandle {
    return this._set(Kind.Microtask, task, 0);
  }

  clearMicrotask(handle: TimerHandle): void {
    this.clearInterval(handle);
  }

  requestFrame(task: (timestamp: number) => void): TimerHandle {
    this._requests().set(++this._lastHandle, task);
    return this._lastHandle;
  }

  cancelFrame(handle: TimerHandle): void {
    this._requests().delete(handle);
  }

  /** Paints a frame at the time of each message. */
  animate(frames: TestMessage[]): void {
    if (this._frameRequests) throw new Error('animate() must not be called more than once within run()');
    if (frames.some(({ notification }) => notification.kind !== 'N')) {
      throw new Error('animate() must not complete or error');
    }
    const requests = (this._frameRequests = new Map());
    const paint = (): void => {
      const tasks = [...requests.values()];
      requests.clear();
      for (const task of tasks) task(this.now());
    };
    for (const { frame } of frames) this._scheduler.schedule(paint, frame);
  }

  private _requests(): Map<TimerHandle, (timestamp: number) => void> {
    if (!this._frameRequests) throw new Error('animate() was not called within run()');
    return this._frameRequests;
  }

  private _set(kind: Kind, task: () => void, period: number): TimerHandle {
    this._timers.set(++this._lastHandle, { kind, task, period, ...this._book(period) });
    return this._lastHandle;
  }

  private _book(delay: number): Pick<Timer, 'due' | 'turn'> {
    return { due: this.now() + delay, turn: this._scheduler.schedule(() => this._runFirstDue(), delay) };
  }

  private _runFirstDue(): void {
    const now = this.now();
    let first: [TimerHandle, Timer] | undefined;
    for (const entry of this._timers) {
      if (entry[1].due <= now && (!first || entry[1].kind < first[1].kind)) first = entry;
    }
    if (!first) return;
    const [handle, timer] = first;
    if (timer.kind === Kind.Interval) Object.assign(timer, this._book(timer.period));
    else this._timers.delete(handle);
    timer.task();
  }
}
