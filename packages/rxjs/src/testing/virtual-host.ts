import type { Unsubscribable } from '@weirx/core';
import { Heap, type HeapEntry } from '@weirx/core/engine';
import type { Host, TimerHandle } from '../schedulers/host.js';
import type { SchedulerLike } from '../types.js';
import type { TestMessage } from './messages.js';

/** Among timers that are due together, the lower kind runs first. */
const enum Kind {
  Microtask,
  Interval,
  Timeout,
}

/** More handles than a run can use, so that in a timer's `order` the kind counts before the handle. */
const handlesOfAKind = 2 ** 48;

interface Timer extends HeapEntry {
  readonly handle: number;
  readonly kind: Kind;
  readonly task: () => void;
  readonly period: number;
  /** Each timer books one turn on the scheduler, which goes to whichever timer then ranks first. */
  turn?: Unsubscribable;
}

/** The host of `TestScheduler.run`: timers, microtasks, frames and clocks, all in virtual time. */
export class VirtualHost implements Host {
  private readonly _timers = new Map<TimerHandle, Timer>();
  private readonly _ranking = new Heap<Timer>();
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
    const timer = this._timers.get(handle);
    if (!timer) return;
    timer.turn?.unsubscribe();
    this._ranking.remove(timer);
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
    const handle = ++this._lastHandle;
    const timer = { handle, kind, task, period, due: 0, order: kind * handlesOfAKind + handle, position: -1 };
    this._timers.set(handle, timer);
    this._book(timer);
    return handle;
  }

  private _book(timer: Timer): void {
    timer.due = this.now() + timer.period;
    timer.turn = this._scheduler.schedule(() => this._runFirstDue(), timer.period);
    if (Number.isFinite(timer.due)) this._ranking.push(timer);
  }

  private _runFirstDue(): void {
    const timer = this._ranking.peek();
    if (!timer || timer.due > this.now()) return;
    this._ranking.remove(timer);
    if (timer.kind === Kind.Interval) this._book(timer);
    else this._timers.delete(timer.handle);
    timer.task();
  }
}
