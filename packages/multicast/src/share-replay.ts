import type { Operator, Pace, Scheduler, Subscriber } from '@weirx/core';
import { checkClock, checkPositive, checkSize, schedulerFor } from '@weirx/core/engine';
import { ReplaySubject } from '@weirx/subjects';
import { sharing } from './sharing.js';

export interface ShareReplayConfig {
  bufferSize?: number;
  windowTime?: number;
  /** Whether to unsubscribe from the source when the last subscriber leaves. */
  refCount: boolean;
  scheduler?: Scheduler;
  pace?: Pace;
}

/**
 * Shares the source, and gives each new subscriber its last `bufferSize` values of the last `windowTime`
 * milliseconds. A completed source is not run again; a failed one is. Without `refCount: true` the source
 * stays subscribed when everyone has left.
 *
 *     -a-b-c----d-|    shareReplay(2)
 *           (bc)d-|
 *
 * Flow: as `share`. The replay does not wait.
 */
export function shareReplay<T>(config: ShareReplayConfig): Operator<T>;
export function shareReplay<T>(bufferSize?: number, windowTime?: number, scheduler?: Scheduler): Operator<T>;
export function shareReplay<T>(
  first?: ShareReplayConfig | number,
  time?: number,
  clock?: Scheduler,
): Operator<T> {
  const {
    bufferSize = Infinity,
    windowTime = Infinity,
    refCount,
    scheduler,
    pace,
  }: Partial<ShareReplayConfig> = typeof first === 'object' && first
    ? first
    : { bufferSize: first ?? undefined, windowTime: time, scheduler: clock };
  checkSize('shareReplay', 'bufferSize', bufferSize);
  checkPositive('shareReplay', 'windowTime', windowTime);
  checkClock('shareReplay', scheduler);
  const makeSubject = (first: Subscriber<T>): ReplaySubject<T> =>
    new ReplaySubject(bufferSize, windowTime, schedulerFor(first, scheduler));
  return sharing('shareReplay', makeSubject, pace, (reset) => ({
    error: reset,
    leave: refCount ? reset : undefined,
  }));
}
