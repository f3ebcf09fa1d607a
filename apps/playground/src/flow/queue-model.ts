import { concatMap, map, type Observable, repeat, type Scheduler, tap, timer } from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';

/** The consumer's speed, in values a second. */
export const speeds = { min: 5, max: 150, initial: 70 };
/** The milliseconds that are plotted. */
export const plotted = 20_000;
export const prefetch = 32;
const sampleEvery = 100;

export interface Queue {
  /** How many values wait. */
  depth: number;
  /** How many milliseconds the latest value to be consumed had waited. */
  wait: number;
}

export interface Sample {
  time: number;
  bounded: Queue;
  unbounded: Queue;
}

/** The same source and consumer twice, with backpressure and without, on a clock that the caller moves. */
export class QueueModel {
  readonly samples: Sample[] = [];
  private readonly _clock = new VirtualTimeScheduler();

  constructor(speed: () => number) {
    const scheduler = this._clock;
    const bounded = runPipeline(prefetch, speed, scheduler);
    const unbounded = runPipeline(Infinity, speed, scheduler);
    const sample = (): void => {
      this.samples.push({ time: scheduler.now(), bounded: { ...bounded }, unbounded: { ...unbounded } });
      if (this.samples.length > plotted / sampleEvery + 1) this.samples.shift();
    };
    sample();
    timer(sampleEvery, sampleEvery).subscribe(sample, { scheduler });
  }

  advance(milliseconds: number): void {
    this._clock.advanceBy(milliseconds);
  }
}

/** Gives the state of the pipeline's queue, which it keeps up to date. */
function runPipeline(prefetch: number, speed: () => number, scheduler: Scheduler): Queue {
  const queue = { depth: 0, wait: 0 };
  // Unlike `interval`, a repeated timer can wait.
  const source = timer(10).pipe(
    repeat(),
    map(() => scheduler.now()),
  );
  const consume = (madeAt: number): Observable<unknown> => {
    queue.depth--;
    queue.wait = scheduler.now() - madeAt;
    return timer(1000 / speed());
  };
  source
    .pipe(
      tap(() => queue.depth++),
      concatMap(consume, { prefetch }),
    )
    .subscribe({}, { scheduler });
  return queue;
}
