import { Subscription } from '@weirx/core';
import { checkFunction, checkNumber } from '@weirx/core/engine';
import { SleepingClock } from '../chain/sleeping-clock.js';

type Work<S> = (this: VirtualAction<S>, state: S) => void;

/** Work on a virtual clock. It is the `this` of its function, which can schedule it again. */
export class VirtualAction<S> extends Subscription {
  private _pending: { unsubscribe(): void } | undefined;

  constructor(
    protected readonly scheduler: VirtualTimeScheduler,
    protected readonly work: Work<S>,
  ) {
    super(() => this._pending?.unsubscribe());
  }

  /** Takes the place of a run that is still waiting. */
  schedule(state?: S, delay = 0): Subscription {
    checkNumber('schedule', 'delay', delay);
    this._pending?.unsubscribe();
    const clock = this.scheduler._clock;
    if (!this.closed) this._pending = clock.scheduleAt(() => this.work(state as S), clock.now() + delay);
    return this;
  }
}

/** A clock that moves only in `flush`, and no further than `maxFrames`. */
export class VirtualTimeScheduler {
  /** The frames that a character of a marble diagram takes. */
  static readonly frameTimeFactor: number = 10;
  /** @internal */
  _clock = new SleepingClock();

  constructor(
    private readonly _actionClass: typeof VirtualAction = VirtualAction,
    public maxFrames: number = Infinity,
  ) {
    checkFunction('VirtualTimeScheduler', 'the class of actions', _actionClass);
    checkNumber('VirtualTimeScheduler', 'maxFrames', maxFrames);
  }

  get frame(): number {
    return this.now();
  }

  set frame(time: number) {
    checkNumber('frame', 'the time', time);
    this._clock.jumpTo(time);
  }

  now(): number {
    return this._clock.now();
  }

  schedule<S = undefined>(work: Work<S>, delay = 0, state?: S): Subscription {
    checkFunction('schedule', 'work', work);
    return new this._actionClass(this, work).schedule(state, delay);
  }

  /** Runs what is due up to `maxFrames`. If some work throws, the rest is dropped. */
  flush(): void {
    const clock = this._clock;
    try {
      while ((clock.nextDue ?? NaN) <= this.maxFrames) clock.runNext();
    } catch (error) {
      this._clock = new SleepingClock(clock.now());
      throw error;
    }
  }
}
