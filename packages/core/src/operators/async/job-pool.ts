import { Queue } from '../../collections/queue.js';
import { ContextGate, currentContext } from '../../flow-control/async-context.js';
import type { Gate } from '../../flow-control/gate.js';
import { overflowAt, overflowLimit } from '../../flow-control/overflow.js';
import { discardAll, overflows, type Queueing } from '../../flow-control/queueing.js';
import { takeTurns } from '../../flow-control/waiters.js';
import type { Observable } from '../../observable/observable.js';
import { Cleanup } from '../../protocol/cleanup.js';
import { hooks, reportError, reporting } from '../../protocol/hooks.js';
import type { Failure } from '../../protocol/pending-cleanup.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import { type Rate, RateWindow } from '../../time/rate-window.js';
import { Job, type JobContext, JobState } from './job.js';
import { RunningJobs } from './running-jobs.js';
import { WaitingRoom } from './waiting-room.js';

/** `mapAsync`'s arguments, checked and complete. */
export interface PoolSettings extends Queueing {
  work: (value: any, job: JobContext) => unknown;
  concurrency: number;
  ordered: boolean;
  key: ((value: any) => unknown) | undefined;
  rate: Rate | undefined;
}

const resolved = /* @__PURE__ */ Promise.resolve();

/**
 * One subscription to `mapAsync`.
 *
 * In input order it cannot deadlock. Each delivery frees a slot; and if the job that is next to be delivered has not
 * started, its key is free by then and it is the oldest, so it gets that slot.
 */
export class JobPool {
  /** What is to be delivered: every job from its arrival on or, out of order, from its finish. */
  private readonly _line = new Queue<Job>();
  private readonly _waiting = new WaitingRoom();
  private readonly _running: RunningJobs;
  private readonly _gate: Gate;
  private readonly _rate: RateWindow | null;
  private readonly _cleanup: Cleanup;
  private readonly _input: Subscriber<unknown>;
  /** How many jobs are running or hold a result. */
  private _slotsTaken = 0;
  private _arrivals = 0;
  private _reading = true;
  private _failure: Failure | undefined = undefined;
  private _advancing = false;
  private _awaitsConsumer = false;
  private _resumeDue = false;

  constructor(
    private readonly _down: Subscriber<unknown>,
    private readonly _settings: PoolSettings,
  ) {
    const { concurrency, rate } = _settings;
    // A pause reaches the source through the slots that fill up, unless they never can.
    this._gate = new ContextGate(concurrency === Infinity ? _down.gate : null);
    this._rate = rate ? new RateWindow(_down, _down.scheduler, rate, () => this._advance()) : null;
    this._running = new RunningJobs(_down, (job, outcome, failed) => this._settle(job, outcome, failed));
    this._cleanup = new Cleanup(_down);
    _down.add(() => this._close());
    this._input = _down.branch({
      gate: this._gate,
      next: (value) => this._arrive(value),
      error: (error) => this._endInput({ error }),
      complete: () => this._endInput(undefined),
    });
  }

  /** How many values wait: to be started, or as results to be delivered. */
  get size(): number {
    return this._waiting.size + this._slotsTaken - this._running.size;
  }

  feedFrom(source: Observable<unknown>): void {
    this._input.add(source.subscribe(this._input));
  }

  private _arrive(value: unknown): void {
    const { key } = this._settings;
    if (!this._reading) return;
    if (key) this._admitByKey(value, key);
    else this._admit(this._newJob(value), true);
  }

  private _admitByKey(value: unknown, key: (value: unknown) => unknown): void {
    let found: unknown;
    try {
      found = key(value);
    } catch (error) {
      this._fail(this._newJob(value), error);
      return this._advance();
    }
    // `key` is the user's code, and may have ended the stream.
    if (!this._reading) return discardAll([value], this._settings);
    const job = this._newJob(value);
    job._key = found;
    this._admit(job, this._waiting.claimKey(job));
  }

  private _newJob(value: unknown): Job {
    const job = new Job(this._arrivals++, value);
    if (this._settings.ordered) this._line.push(job);
    return job;
  }

  private _admit(job: Job, keyIsFree: boolean): void {
    if (keyIsFree && !this._waiting.hasReady && !this._down.isStopped && this._canStart()) this._start(job);
    else this._queue(job, keyIsFree);
    if (this._reading && !this._wantsValue()) this._gate.pause();
  }

  private _queue(job: Job, ready: boolean): void {
    const { size } = this._waiting;
    job._context = currentContext();
    this._waiting.add(job, ready);
    hooks.tracer?.queued(this._down, this);
    if (overflows(size, this._settings.prefetch)) this._down.error(overflowAt('mapAsync', this._gate, size));
  }

  private _endInput(failure: Failure | undefined): void {
    if (!this._reading) return;
    this._reading = false;
    this._failure = failure;
    this._advance();
  }

  private _canStart(): boolean {
    return this._slotsTaken < this._settings.concurrency && (this._rate === null || this._rate.hasTurn());
  }

  private _wantsValue(): boolean {
    const { size } = this._waiting;
    return size < this._settings.prefetch || (size === 0 && this._canStart());
  }

  private _start(job: Job): void {
    job._state = JobState.Running;
    this._slotsTaken++;
    this._rate?.takeTurn();
    this._running.run(job, this._settings.work);
  }

  private _settle(job: Job, outcome: unknown, failed: boolean): void {
    if (this._settings.key) this._waiting.releaseKey(job);
    try {
      if (!failed && this._isAwaited(job)) this._passOn(job, outcome);
      else this._record(job, outcome, failed);
    } catch (error) {
      // It is a teardown's, and there is no caller to take it.
      reportError(error);
    }
  }

  /** Whether a running job's result is the very one that the consumer waits for. */
  private _isAwaited(job: Job): boolean {
    const { _down: down, _line: line } = this;
    if (job._state !== JobState.Running || down.paused || down.isStopped) return false;
    return this._settings.ordered ? line.at(0) === job : line.size === 0;
  }

  /** The usual case, which need not go through the line. */
  private _passOn(job: Job, result: unknown): void {
    if (this._settings.ordered) this._line.shift();
    job._state = JobState.Over;
    this._advancing = true;
    try {
      this._down.next(result);
    } finally {
      this._advancing = false;
      this._slotsTaken--;
    }
    const othersMaySettle = this._running.size > 0;
    if (othersMaySettle && !this._waiting.hasReady && !this._hasResultDue()) this._resumeSoon();
    else this._advance(othersMaySettle);
  }

  private _record(job: Job, outcome: unknown, failed: boolean): void {
    if (job._state === JobState.Over) this._slotsTaken--;
    else if (failed) {
      this._slotsTaken--;
      this._fail(job, outcome);
    } else {
      job._state = JobState.Finished;
      job._payload = outcome;
      if (!this._settings.ordered) this._line.push(job);
    }
    this._advance(this._running.size > 0);
    if (job._state === JobState.Finished) this._hold(job);
  }

  private _hold(job: Job): void {
    if (!this._down._listener?.ignoresContext) job._context = currentContext();
    hooks.tracer?.queued(this._down, this);
    // With no limit, nothing else bounds the results of a source that cannot wait.
    const held = this._slotsTaken - this._running.size - 1;
    if (held >= overflowLimit && this._settings.concurrency === Infinity)
      this._down.error(overflowAt('mapAsync', this._gate, held));
  }

  /** In input order, a job that came earlier may yet fail too, and then its error is the one that counts. */
  private _fail(job: Job, error: unknown): void {
    job._state = JobState.Over;
    this._failure = { error };
    this._reading = false;
    if (this._settings.ordered) {
      for (const later of this._line.toArray()) {
        if (later.index < job.index || later._state !== JobState.Finished) continue;
        later._state = JobState.Over;
        this._slotsTaken--;
      }
    }
    this._dropAfter(this._settings.ordered ? job.index : -1);
    reporting(() => this._input.unsubscribe());
  }

  private _close(): void {
    this._reading = false;
    this._line.clear();
    this._dropAfter(-1);
    if (this._running.size === 0) this._cleanup.settle();
  }

  /** Aborts the running jobs that came after `index`, and discards the waiting ones. */
  private _dropAfter(index: number): void {
    const aborted = this._running.after(index);
    const discarded = this._waiting.dismissAfter(index);
    // All are marked before any of the user's code runs, which may come back in here.
    for (const job of aborted) job._state = JobState.Over;
    for (const job of discarded) job._state = JobState.Over;
    for (const job of aborted) job._abort();
    discardAll(
      discarded.map((job) => job._takePayload()),
      this._settings,
    );
  }

  /** Delivers and starts all that it can. Then it ends, or lets the source go on if there is room. */
  private _advance(othersMaySettle = false): void {
    const { _down: down, _line: line } = this;
    if (this._advancing) return;
    this._advancing = true;
    try {
      while (!down.isStopped && (this._deliverOne() || this._startOne()));
    } finally {
      this._advancing = false;
    }

    if (this._hasResultDue()) this._awaitConsumer();
    if (this._reading) {
      if (!this._wantsValue()) this._gate.pause();
      else if (othersMaySettle) this._resumeSoon();
      else this._gate.resume();
    } else if (this._running.size === 0 && line.size === 0 && this._waiting.size === 0) {
      this._cleanup.settle();
      if (down.isStopped) return;
      if (this._failure) down.error(this._failure.error);
      else down.complete();
    }
  }

  /** Waking the source once for all the jobs that settle together is much cheaper than once for each. */
  private _resumeSoon(): void {
    if (this._resumeDue) return;
    this._resumeDue = true;
    resolved.then(this._resume);
  }

  private readonly _resume = (): void => {
    this._resumeDue = false;
    if (this._reading && this._wantsValue()) this._gate.resume();
  };

  private _deliverOne(): boolean {
    const { _down: down, _line: line } = this;
    if (line.size === 0) return false;
    const job = line.at(0);
    if (job._state === JobState.Over) {
      line.shift();
      return true;
    }
    if (job._state !== JobState.Finished || down.paused) return false;
    const context = job._context;
    line.shift();
    job._state = JobState.Over;
    if (context === null) down.next(job._takePayload());
    else context.runInAsyncScope(down.next, down, job._takePayload());
    // Only now, so that no job starts for a consumer that leaves with this result.
    this._slotsTaken--;
    return true;
  }

  private _startOne(): boolean {
    if (!this._waiting.hasReady || !this._canStart()) return false;
    const job = this._waiting.takeReady();
    if (job._context === null) this._start(job);
    else job._context.runInAsyncScope(this._start, this, job);
    return true;
  }

  private _hasResultDue(): boolean {
    return this._line.size > 0 && this._line.at(0)._state === JobState.Finished && !this._down.isStopped;
  }

  private _awaitConsumer(): void {
    if (this._awaitsConsumer) return;
    this._awaitsConsumer = true;
    takeTurns(this._down, () => {
      this._advance();
      return (this._awaitsConsumer = !this._advancing && this._hasResultDue());
    });
  }
}
