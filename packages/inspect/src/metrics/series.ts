import type { Scheduler } from '@weirx/core';
import { type JobWatcher, steadyNow, type Workload } from '@weirx/core/engine';
import type { Attributes, Histogram } from './meter.js';

/** Returns the seconds since it was started. */
type Stopwatch = () => number;

function startStopwatch(clock: Scheduler): Stopwatch {
  const start = steadyNow(clock);
  return () => (steadyNow(clock) - start) / 1000;
}

/** The figures of all that is measured under one name. They are plain numbers, which the meter reads when it collects. */
export class Series {
  /** Whether the name is a stream's, and whether it is that of a `mapAsync` or a limiter. Others have no such figures. */
  hasValues = false;
  hasJobs = false;
  valuesIn = 0;
  valuesOut = 0;
  errors = 0;
  running = 0;
  /** One for each subscription or limiter that is being measured. */
  readonly workloads = new Set<() => Workload | undefined>();
  readonly attributes: Attributes;
  private readonly _pauses = new Set<Stopwatch>();
  private _pastPauses = 0;
  private readonly _succeeded: Attributes;
  private readonly _failed: Attributes;

  constructor(
    name: string,
    private readonly _durations: Histogram,
  ) {
    this.attributes = { 'weirx.name': name };
    this._succeeded = { ...this.attributes, 'weirx.outcome': 'success' };
    this._failed = { ...this.attributes, 'weirx.outcome': 'failure' };
  }

  get waiting(): number {
    return [...this.workloads].reduce((sum, workload) => sum + (workload()?.waiting ?? 0), 0);
  }

  /** With the pauses that are still going on, or a consumer that has stalled for good would never show. */
  get pausedTime(): number {
    return [...this._pauses].reduce((sum, stopwatch) => sum + stopwatch(), this._pastPauses);
  }

  /** Returns the function that ends it. */
  beginPause(clock: Scheduler): () => void {
    const stopwatch = startStopwatch(clock);
    this._pauses.add(stopwatch);
    return () => {
      if (this._pauses.delete(stopwatch)) this._pastPauses += stopwatch();
    };
  }

  timeAttempts(clock: Scheduler): JobWatcher['started'] {
    return () => {
      const stopwatch = startStopwatch(clock);
      this.running++;
      return (failed) => {
        this.running--;
        this._durations.record(stopwatch(), failed ? this._failed : this._succeeded);
      };
    };
  }
}
