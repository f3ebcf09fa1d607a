import { currentContext } from '../../flow-control/async-context.js';
import { refusesMore } from '../../flow-control/overflow.js';
import { capacityFor, discardAll } from '../../flow-control/queueing.js';
import type { Observable } from '../../observable/observable.js';
import { Cleanup } from '../../protocol/cleanup.js';
import { reportError, reporting } from '../../protocol/hooks.js';
import { none } from '../../protocol/none.js';
import { type Failure, holdError } from '../../protocol/pending-cleanup.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import { Attempts } from './attempts.js';
import { Job, JobState } from './job.js';
import { KeyOrder } from './key-order.js';
import type { Limiter } from './limiter.js';
import { PoolInput, type Reader } from './pool-input.js';
import type { PoolSettings } from './pool-settings.js';
import { ReadyJobs } from './ready-jobs.js';
import { type Outcomes, Recovery } from './recovery.js';
import { ResultLine } from './result-line.js';
import { StartTurns } from './start-turns.js';
import { type Showcase, showcaseOf, type Workload } from './workload.js';

/**
 * One subscription to `mapAsync`. It counts the slots, and moves each job from one of its parts to the next:
 * `PoolInput` → `KeyOrder` → `ReadyJobs` → `StartTurns` → `Attempts` (⇄ `Recovery`) → `ResultLine`.
 *
 * In input order it cannot deadlock. Each delivery frees a slot; and if the job that is next to be delivered has not
 * started, its key is free by then and it is the oldest, so it gets that slot.
 */
export class JobPool implements Reader, Outcomes, Workload {
  private readonly _input: PoolInput;
  private readonly _keys = new KeyOrder();
  private readonly _ready = new ReadyJobs();
  /** The jobs that are due for another attempt. They have their slots, and so go first. */
  private readonly _retries = new ReadyJobs();
  private readonly _turns: StartTurns;
  private readonly _attempts: Attempts;
  private readonly _recovery: Recovery;
  private readonly _line: ResultLine;
  private readonly _showcase: Showcase;
  private readonly _cleanup: Cleanup;
  private _arrivals = 0;
  /** How many jobs have not started. */
  private _unstarted = 0;
  /** How many have started and not settled, which `concurrency` limits. */
  private _working = 0;
  /** How many hold a result. With those that are working, `window` limits them. */
  private _finished = 0;
  /** Delivers the error that it is going to end with. */
  private _raise: (() => void) | undefined = undefined;
  private _advancing = false;

  constructor(
    private readonly _down: Subscriber<unknown>,
    private readonly _settings: PoolSettings,
  ) {
    const wake = (): void => reporting(() => this._advance());
    this._showcase = showcaseOf(_down);
    this._showcase.workload = this;
    this._turns = new StartTurns(_down, _settings, () => this._startOne(), wake);
    this._attempts = new Attempts(_down, _settings, this._showcase, (job, outcome, failed) => {
      if (failed && job.state === JobState.Running) this._recovery.recover(job, outcome);
      else this.settled(job, outcome, failed);
    });
    this._recovery = new Recovery(_down, _settings, this);
    this._line = new ResultLine(_down, _settings.ordered, () => this._advance());
    this._cleanup = new Cleanup(_down);
    this._input = new PoolInput(_down, _settings.window === Infinity, this);
    // Ahead of the source's teardown, which may close what the values are handed back to.
    _down.add(() => this._close());
  }

  get waiting(): number {
    return this._unstarted + this._working - this._attempts.running;
  }

  get running(): number {
    return this._attempts.running;
  }

  get settings(): PoolSettings {
    return this._settings;
  }

  get heldBy(): Limiter | undefined {
    return this._turns.heldBy;
  }

  get size(): number {
    return this._unstarted + this._finished;
  }

  feedFrom(source: Observable<unknown>): void {
    this._input.read(source);
  }

  wantsValue(): boolean {
    const unstarted = this._unstarted;
    return (
      unstarted < this._settings.prefetch || (unstarted === 0 && this._hasSlot() && this._turns.rateAllows())
    );
  }

  arrive(value: unknown): void {
    const { key } = this._settings;
    this._showcase.watcher?.arrived();
    if (key) this._admitByKey(value, key);
    else this._admit(this._newJob(value), true);
  }

  endInput(failure: Failure | undefined): void {
    this._raise = failure && holdError(this._down, failure.error);
    this._advance();
  }

  due(job: Job): void {
    job.activity = null;
    this._retries.add(job);
    reporting(() => this._advance());
  }

  settled(job: Job, outcome: unknown, failed: boolean): void {
    const follower = this._settings.key && !job.keyFailure ? this._keys.release(job) : null;
    if (follower) this._ready.add(follower);
    try {
      if (!failed && outcome !== none && this._line.isAwaited(job)) this._passOn(job, outcome);
      else this._record(job, outcome, failed);
    } catch (error) {
      // It is a teardown's, and there is no caller to take it.
      reportError(error);
    }
  }

  private _newJob(value: unknown): Job {
    const job = new Job(this._arrivals++, value);
    this._line.add(job);
    return job;
  }

  private _admitByKey(value: unknown, key: (value: unknown) => unknown): void {
    let found: unknown;
    let failure: Failure | null = null;
    try {
      found = key(value);
    } catch (error) {
      failure = { error };
    }
    // `key` is the user's code, and may have ended the stream.
    if (!this._input.reading) return discardAll([value], this._settings);
    const job = this._newJob(value);
    job.keyFailure = failure;
    if (!failure) this._admit(job, this._keys.claim(job, found));
    else if (this._settings.onFailure) this._admit(job, true);
    else {
      this._fail(job, failure.error);
      this._advance();
    }
  }

  private _admit(job: Job, keyIsFree: boolean): void {
    const waiting = this._unstarted++;
    const isNext = keyIsFree && this._hasSlot() && this._nextToStart() === null;
    if (isNext && this._mayStart()) return this._start(job);
    job.context = currentContext();
    if (keyIsFree) this._ready.add(job);
    refusesMore('mapAsync', this._down, waiting, this._input.gate, capacityFor(this._settings.prefetch));
  }

  private _hasSlot(): boolean {
    const { concurrency, window } = this._settings;
    return this._working < concurrency && this._working + this._finished < window;
  }

  private _mayStart(): boolean {
    return !this._down.isStopped && this._turns.rateAllows() && this._turns.limiterAllows();
  }

  private _nextToStart(): Job | null {
    const ready = this._ready.oldest;
    return this._retries.oldest ?? (ready !== null && this._hasSlot() ? ready : null);
  }

  private _startOne(): boolean {
    const job = this._nextToStart();
    if (job === null || !this._mayStart()) return false;
    (job.state === JobState.Waiting ? this._ready : this._retries).removeOldest();
    const context = job.takeContext();
    if (context === null) this._start(job);
    else context.runInAsyncScope(this._start, this, job);
    return true;
  }

  private _start(job: Job): void {
    if (job.state === JobState.Waiting) {
      this._unstarted--;
      this._working++;
    }
    job.state = JobState.Running;
    if (job.keyFailure) this._recovery.giveUp(job, job.keyFailure.error);
    else this._attempts.run(job, this._turns.take());
  }

  /** The usual case, in which a result need not wait. */
  private _passOn(job: Job, result: unknown): void {
    this._line.withdraw(job);
    this._advancing = true;
    try {
      this._down.next(result);
    } finally {
      this._advancing = false;
      this._working--;
    }
    const othersMaySettle = this._attempts.running > 0;
    const isIdle = this._nextToStart() === null && !this._line.hasResultDue();
    if (isIdle && this._input.reading) this._input.adjust(othersMaySettle);
    else this._advance(othersMaySettle);
  }

  private _record(job: Job, outcome: unknown, failed: boolean): void {
    const isWanted = job.state !== JobState.Over;
    this._working--;
    if (isWanted && failed) this._fail(job, outcome);
    else if (isWanted) {
      this._finished++;
      this._line.finish(job, outcome);
    }
    this._advance(this._attempts.running > 0);
    if (job.state === JobState.Finished) this._hold(job);
  }

  private _hold(job: Job): void {
    this._line.keepContext(job);
    // With no window, nothing else bounds the results of a source that cannot wait.
    if (this._settings.window === Infinity)
      refusesMore('mapAsync', this._down, this._finished - 1, this._input.gate);
  }

  /** In input order, a job that came earlier may yet fail too, and then its error is the one that counts. */
  private _fail(job: Job, error: unknown): void {
    this._raise = () => this._down.error(error);
    this._drop(this._line.removeFailed(job));
    this._input.leave();
  }

  private _close(): void {
    this._showcase.workload = undefined;
    this._drop(this._line.removeAll());
    if (this._working === 0) this._settleCleanup();
  }

  /** Reads no more, aborts those of `jobs` that are running, and discards those that wait for an attempt. */
  private _drop(jobs: Job[]): void {
    const discarded: unknown[] = [];
    this._input.reading = false;
    // All are accounted for before any of the user's code runs, which may come back in here.
    for (const job of jobs) {
      const { state } = job;
      job.state = JobState.Over;
      if (state === JobState.Running) continue;
      const payload = job.takePayload();
      if (state === JobState.Finished) this._finished--;
      else if (state === JobState.Waiting) this._unstarted--;
      else this._working--;
      if (state !== JobState.Finished) discarded.push(payload);
    }
    if (this._nextToStart() === null) this._turns.leaveLine();
    for (const { activity } of jobs) if (activity) reporting(() => activity.unsubscribe());
    discardAll(discarded, this._settings);
  }

  /** Delivers and starts all that it can. Then it ends, or lets the source go on. Says whether it got the chance. */
  private _advance(othersMaySettle = false): boolean {
    if (this._advancing) return false;
    this._advancing = true;
    try {
      while (!this._down.isStopped && (this._deliverOne() || this._startOne()));
    } finally {
      this._advancing = false;
    }
    this._line.awaitConsumer();
    // A consumer that has many results at hand is not kept waiting by a source that is woken a little later.
    if (this._input.reading)
      this._input.adjust(othersMaySettle || this._finished * 2 > this._settings.window);
    else if (this._working === 0 && this._line.isEmpty) this._end();
    return true;
  }

  private _deliverOne(): boolean {
    if (!this._line.deliverOne()) return false;
    // Only now, so that no job starts for a consumer that leaves with this result.
    this._finished--;
    return true;
  }

  private _end(): void {
    const down = this._down;
    this._settleCleanup();
    if (down.isStopped) return;
    if (this._raise) this._raise();
    else down.complete();
  }

  /** A stream that fails has said enough. One that was left has not told of an `onFailure` that failed afterwards. */
  private _settleCleanup(): void {
    const { lateFailure } = this._recovery;
    this._recovery.lateFailure = undefined;
    this._cleanup.settle(this._down.isStopped ? lateFailure : undefined);
  }
}
