import { hooks } from '../../protocol/hooks.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { Job } from './job.js';

/** Watches one job at a time. Used again and again, it spares each job two closures. */
interface Watcher {
  job: Job | null;
  nextIdle: Watcher | null;
  endWait: (() => void) | undefined;
  readonly fulfilled: (result: unknown) => void;
  readonly rejected: (error: unknown) => void;
}

/** The jobs whose work has not settled. */
export class RunningJobs {
  size = 0;
  private _watchers: Watcher[] = [];
  private _idle: Watcher | null = null;

  constructor(
    private readonly _down: Subscriber<unknown>,
    private readonly _onSettled: (job: Job, outcome: unknown, failed: boolean) => void,
  ) {}

  /** Only work that throws at once settles before this returns. */
  run(job: Job, work: (value: unknown, job: Job) => unknown): void {
    const watcher = this._idle ?? this._newWatcher();
    this._idle = watcher.nextIdle;
    watcher.job = job;
    if (hooks.tracer) watcher.endWait = hooks.tracer.awaits(this._down, 'promise');
    this.size++;
    try {
      Promise.resolve(work(job._takePayload(), job)).then(watcher.fulfilled, watcher.rejected);
    } catch (error) {
      watcher.rejected(error);
    }
  }

  /** Those that came after `index`, in order. */
  after(index: number): Job[] {
    const later = this._watchers.flatMap(({ job }) => (job !== null && job.index > index ? [job] : []));
    return later.sort((a, b) => a.index - b.index);
  }

  private _newWatcher(): Watcher {
    const watcher: Watcher = {
      job: null,
      nextIdle: null,
      endWait: undefined,
      fulfilled: (result) => this._onSettled(this._relieve(watcher), result, false),
      rejected: (error) => this._onSettled(this._relieve(watcher), error, true),
    };
    this._watchers.push(watcher);
    return watcher;
  }

  private _relieve(watcher: Watcher): Job {
    const job = watcher.job!;
    watcher.job = null;
    watcher.endWait?.();
    watcher.endWait = undefined;
    watcher.nextIdle = this._idle;
    this._idle = watcher;
    // A burst that has passed should not keep its memory.
    if (--this.size === 0 && this._watchers.length > 1024) {
      this._watchers = [];
      this._idle = null;
    }
    return job;
  }
}
