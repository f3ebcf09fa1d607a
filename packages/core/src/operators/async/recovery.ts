import { checkDuration, expected } from '../../checks/arguments.js';
import { currentContext } from '../../flow-control/async-context.js';
import { Observable } from '../../observable/observable.js';
import { hooks } from '../../protocol/hooks.js';
import { none } from '../../protocol/none.js';
import type { Failure } from '../../protocol/pending-cleanup.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import { runLater } from '../../time/tasks.js';
import { type Job, JobState } from './job.js';
import type { PoolSettings } from './pool-settings.js';

/** The two ways back into the pool. Neither may throw. */
export interface Outcomes {
  /** A job has waited, and may have another attempt. */
  due(job: Job): void;
  settled(job: Job, outcome: unknown, failed: boolean): void;
}

/** Decides what follows a failed attempt: another, `onFailure`, or the end of the job. */
export class Recovery {
  /** What `onFailure` threw for a job that had been dropped meanwhile. */
  lateFailure: Failure | undefined = undefined;

  constructor(
    private readonly _down: Subscriber<unknown>,
    private readonly _settings: PoolSettings,
    private readonly _outcomes: Outcomes,
  ) {}

  recover(job: Job, error: unknown): void {
    const { count, when, delay } = this._settings.retry;
    if (job.attempts > count) return this.giveUp(job, error);
    // From here on the user's code may end the stream, which drops the job.
    job.state = JobState.Resting;
    job.context = currentContext();
    try {
      if (when && !when(error)) return this.giveUp(job, error);
      const wait = typeof delay === 'function' ? checkedWait(delay(error, job.attempts)) : delay;
      if (job.state === JobState.Resting) this._rest(job, wait, error);
    } catch (thrown) {
      if (job.state === JobState.Resting) this._outcomes.settled(job, thrown, true);
    }
  }

  giveUp(job: Job, error: unknown): void {
    const { onFailure } = this._settings;
    if (job.state === JobState.Over) return;
    job.state = JobState.Running;
    job.context = null;
    if (!onFailure) return this._outcomes.settled(job, error, true);
    const endWait = hooks.tracer?.awaits(this._down, 'promise');
    const end = (outcome: unknown, failed: boolean): void => {
      endWait?.();
      if (failed && job.state === JobState.Over) this.lateFailure ??= { error: outcome };
      this._outcomes.settled(job, outcome, failed);
    };
    new Promise((resolve) => resolve(onFailure(error, job.payload))).then(
      () => end(none, false),
      (thrown) => end(thrown, true),
    );
  }

  private _rest(job: Job, wait: number | Observable<unknown> | undefined, error: unknown): void {
    const down = this._down;
    const due = (): void => this._outcomes.due(job);
    if (wait === undefined) due();
    else if (typeof wait === 'number') {
      const timer = runLater(down, down.scheduler, due, wait);
      if (!timer.closed) job.activity = timer;
    } else {
      const input = down.branch({
        gate: null,
        next: () => {
          input.unsubscribe();
          due();
        },
        error: (reason) => this.giveUp(job, reason),
        complete: () => this.giveUp(job, error),
      });
      job.activity = input;
      input.add(wait.subscribe(input));
    }
  }
}

function checkedWait(wait: unknown): number | Observable<unknown> {
  const what = "retry.delay's result";
  if (wait instanceof Observable) return wait;
  if (typeof wait !== 'number') throw expected('mapAsync', what, 'a number or an Observable', wait);
  checkDuration('mapAsync', what, wait);
  return wait;
}
