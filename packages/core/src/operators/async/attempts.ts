import type { Scheduler } from '../../protocol/scheduler.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { Unsubscribable } from '../../protocol/types.js';
import { TimeoutError } from '../time/timeout.js';
import { AttemptContext } from './job-context.js';
import type { Job } from './job.js';
import type { PoolSettings } from './pool-settings.js';
import type { AttemptEnd, Showcase } from './workload.js';

/** Follows one attempt at a time. Used again and again, it spares each attempt two closures. */
interface Follower {
  /** `null` while it is idle, and once its attempt has timed out. */
  job: Job | null;
  timer: Unsubscribable | undefined;
  endWatch: AttemptEnd | undefined;
  freePermit: AttemptEnd | undefined;
  nextIdle: Follower | null;
  readonly fulfilled: (result: unknown) => void;
  readonly rejected: (error: unknown) => void;
}

/** Calls the work, and tells how each call ended: by itself, or at its timeout. */
export class Attempts {
  running = 0;
  private _idle: Follower | null = null;
  private _idleCount = 0;
  private readonly _scheduler: Scheduler;

  /** `onEnd` must not throw. */
  constructor(
    down: Subscriber<unknown>,
    private readonly _settings: PoolSettings,
    private readonly _showcase: Showcase,
    private readonly _onEnd: (job: Job, outcome: unknown, failed: boolean) => void,
  ) {
    this._scheduler = down.scheduler;
  }

  /** Only work that throws at once ends before this returns. */
  run(job: Job, freePermit: AttemptEnd | undefined): void {
    const { work, timeout } = this._settings;
    const context = new AttemptContext(job.index, ++job.attempts, this._scheduler);
    const follower = this._takeFollower();
    this.running++;
    job.activity = context;
    follower.job = job;
    follower.freePermit = freePermit;
    follower.endWatch = this._showcase.watcher?.started();
    if (timeout !== undefined) this._limitTime(follower, context, timeout);
    try {
      Promise.resolve(work(job.payload, context)).then(follower.fulfilled, follower.rejected);
    } catch (error) {
      follower.rejected(error);
    }
  }

  /** The timer outlives the subscription, or work that ignores its signal could keep a permit for ever. */
  private _limitTime(follower: Follower, context: AttemptContext, timeout: number): void {
    follower.timer = this._scheduler.schedule(() => {
      const error = new TimeoutError();
      context.unsubscribe(error);
      this._end(follower, error, true);
    }, timeout);
  }

  private _end(follower: Follower, outcome: unknown, failed: boolean): void {
    const { job, timer, endWatch, freePermit } = follower;
    if (job === null) return;
    follower.job = job.activity = null;
    follower.timer = undefined;
    this.running--;
    timer?.unsubscribe();
    endWatch?.(failed);
    this._onEnd(job, outcome, failed);
    // Last, so that a failure can stop the pipeline or pause the limiter before another job gets the permit.
    freePermit?.(failed);
  }

  private _takeFollower(): Follower {
    const follower = this._idle;
    if (follower === null) return this._newFollower();
    this._idle = follower.nextIdle;
    this._idleCount--;
    follower.nextIdle = null;
    return follower;
  }

  private _newFollower(): Follower {
    const settled = (outcome: unknown, failed: boolean): void => {
      this._end(follower, outcome, failed);
      // A burst that has passed should not keep its memory.
      if (this._idleCount === 1024) return;
      follower.nextIdle = this._idle;
      this._idle = follower;
      this._idleCount++;
    };
    const follower: Follower = {
      job: null,
      timer: undefined,
      endWatch: undefined,
      freePermit: undefined,
      nextIdle: null,
      fulfilled: (result) => settled(result, false),
      rejected: (error) => settled(error, true),
    };
    return follower;
  }
}
