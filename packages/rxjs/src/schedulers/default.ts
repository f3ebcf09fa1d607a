// Timed operators run on `asyncScheduler`, which tests spy on and patch. A bundle that never names it cannot tell, so there
// they get bare timers that fire alike, and the bundle is spared the actions and their line.
import type { Scheduler } from '@weirx/core';
import { host, type TimerHandle } from './host.js';

/** The part of an action that the engine uses: it goes on with the same timer for as long as the delay stays the same. */
class BareAction {
  closed = false;
  private _timer: TimerHandle | undefined = undefined;
  private _delay: number | undefined = undefined;

  constructor(private readonly _task: () => void) {}

  schedule(_state: undefined, delay = 0): this {
    if (this.closed || delay === this._delay) return this;
    this._stop();
    this._delay = delay;
    this._timer = host.setInterval(() => this._run(), delay);
    return this;
  }

  unsubscribe(): void {
    this.closed = true;
    this._stop();
  }

  /** The engine unsubscribes an action that is done, unless its task throws. */
  private _run(): void {
    try {
      this._task();
    } catch (error) {
      this.unsubscribe();
      throw error;
    }
  }

  private _stop(): void {
    if (this._timer !== undefined) host.clearInterval(this._timer);
    this._timer = undefined;
  }
}

let current: Scheduler = {
  now: () => host.now(),
  schedule: (task, delay) => new BareAction(task).schedule(undefined, delay),
};

export const defaultScheduler: Scheduler = {
  now: () => current.now(),
  schedule: (task, delay) => current.schedule(task, delay),
};

export function asDefault<S extends Scheduler>(scheduler: S): S {
  current = scheduler;
  return scheduler;
}
