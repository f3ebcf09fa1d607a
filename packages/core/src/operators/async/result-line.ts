import { currentContext } from '../../flow-control/async-context.js';
import { takeTurns } from '../../flow-control/waiters.js';
import { none } from '../../protocol/none.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import { JobList } from './job-list.js';
import { type Job, JobState } from './job.js';

/** Keeps each job from its arrival to the delivery of its result: in input order, or as they finish. */
export class ResultLine {
  /** By arrival. Out of order, a job leaves it when it finishes. */
  private readonly _jobs = new JobList();
  /** In the order of delivery. */
  private readonly _line: JobList;
  private _awaitsConsumer = false;

  /** `advance` delivers what it can, and says whether it got the chance. */
  constructor(
    private readonly _down: Subscriber<unknown>,
    private readonly _ordered: boolean,
    private readonly _advance: () => boolean,
  ) {
    this._line = _ordered ? this._jobs : new JobList();
  }

  get isEmpty(): boolean {
    return this._jobs.oldest === null && this._line.oldest === null;
  }

  add(job: Job): void {
    this._jobs.add(job);
  }

  /** Whether the result of a job that has just settled is the very one that the consumer waits for. */
  isAwaited(job: Job): boolean {
    const down = this._down;
    if (job.state === JobState.Over || down.paused || down.isStopped) return false;
    return this._line.oldest === (this._ordered ? job : null);
  }

  /** Removes an unfinished job. */
  withdraw(job: Job): void {
    job.state = JobState.Over;
    this._jobs.remove(job);
  }

  finish(job: Job, result: unknown): void {
    job.state = JobState.Finished;
    job.payload = result;
    if (this._ordered) return;
    this._jobs.remove(job);
    this._line.add(job);
  }

  /** For a result that could not be delivered at once. */
  keepContext(job: Job): void {
    if (!this._down._listener?.ignoresContext) job.context = currentContext();
  }

  /** Removes a job that has failed, and returns those that fall with it: the later ones or, out of order, the unfinished. */
  removeFailed(job: Job): Job[] {
    this.withdraw(job);
    return this._jobs.removeAfter(this._ordered ? job.index : -1);
  }

  removeAll(): Job[] {
    return this._jobs.removeAfter(-1).concat(this._line.removeAfter(-1));
  }

  /** Says whether a job has left the line. One that is skipped needs no demand. */
  deliverOne(): boolean {
    const down = this._down;
    const job = this._line.oldest;
    if (job === null || job.state !== JobState.Finished || (job.payload !== none && down.paused))
      return false;
    this._line.remove(job);
    job.state = JobState.Over;
    const context = job.takeContext();
    const result = job.takePayload();
    if (result === none) return true;
    if (context === null) down.next(result);
    else context.runInAsyncScope(down.next, down, result);
    return true;
  }

  /** If a result is due, sees to it that the pool advances when the consumer is ready. */
  awaitConsumer(): void {
    if (this._awaitsConsumer || !this.hasResultDue()) return;
    this._awaitsConsumer = true;
    takeTurns(this._down, this._onOpening);
  }

  private readonly _onOpening = (): boolean =>
    (this._awaitsConsumer = this._advance() && this.hasResultDue());

  hasResultDue(): boolean {
    return this._line.oldest?.state === JobState.Finished && !this._down.isStopped;
  }
}
