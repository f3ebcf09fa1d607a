import {
  type Limiter,
  operator,
  type Operator,
  pipe,
  type Subscriber,
  type Subscription,
  tap,
} from '@weirx/core';
import {
  checkFunction,
  expected,
  watchJobs,
  watchPausedSpells,
  type Workload,
  workloadOf,
} from '@weirx/core/engine';
import { seriesFor } from './instruments.js';
import type { MeterLike } from './meter.js';
import type { Series } from './series.js';

/**
 * Reports a stage of a pipeline to an OpenTelemetry `Meter`: the values in and out, the errors, and the time for which its
 * consumer was paused. For a `mapAsync` it adds the jobs that wait and run, and how long each attempt took.
 *
 * The stage is the operator that it is given, or else the `mapAsync` right before it. With neither, it measures the stream
 * where it stands. All that is measured under one name is added up.
 *
 * Flow: passes a pause on.
 */
export function measure<T>(name: string, meter: MeterLike): Operator<T>;
export function measure<T, R>(name: string, meter: MeterLike, stage: Operator<T, R>): Operator<T, R>;
export function measure(name: string, meter: MeterLike, stage?: Operator<unknown>): Operator<unknown> {
  if (stage !== undefined) checkFunction('measure', 'stage', stage);
  const series = seriesFor('measure', name, meter);
  series.hasValues = true;
  if (!stage) return measuring(series, true);
  return pipe(
    tap(() => series.valuesIn++),
    stage,
    measuring(series, false),
  );
}

/** Reports the calls and attempts that wait at a limiter and run under it, and how long each took, until it is unsubscribed. */
export function measureLimiter(name: string, meter: MeterLike, limiter: Limiter): Subscription {
  if (!workloadOf(limiter)) throw expected('measureLimiter', 'limiter', 'made by limiter()', limiter);
  const series = seriesFor('measureLimiter', name, meter);
  series.hasJobs = true;
  const watching = watchJobs(limiter, { started: series.timeAttempts(limiter.scheduler) });
  countWaiting(series, limiter, watching);
  return watching;
}

function measuring<T>(series: Series, countsIntake: boolean): Operator<T> {
  return operator((source, down) => {
    let followsPool = false;
    const input = down.branch<T>({
      next: (value) => {
        if (countsIntake && !followsPool) series.valuesIn++;
        series.valuesOut++;
        down.next(value);
      },
      error: (error) => {
        series.errors++;
        down.error(error);
      },
    });
    const arrived = (): void => {
      series.hasJobs = followsPool = true;
      if (countsIntake) series.valuesIn++;
    };
    watchJobs(input, { arrived, started: series.timeAttempts(down.scheduler) });
    countWaiting(series, input, input);
    timePauses(series, input);
    input.add(source.subscribe(input));
  });
}

function countWaiting(series: Series, owner: Limiter | Subscriber<any>, lifetime: Subscription): void {
  const workload = (): Workload | undefined => workloadOf(owner);
  series.workloads.add(workload);
  lifetime.add(() => series.workloads.delete(workload));
}

function timePauses(series: Series, input: Subscriber<any>): void {
  const { scheduler } = input;
  let endPause: (() => void) | undefined;
  input.add(() => endPause?.());
  watchPausedSpells(input, (paused) => {
    if (paused) endPause = series.beginPause(scheduler);
    else endPause!();
  });
}
