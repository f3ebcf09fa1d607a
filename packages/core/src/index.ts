export type { Pace } from './flow-control/fan-out-gate.js';
export { Gate } from './flow-control/gate.js';
export { OverflowError } from './flow-control/overflow.js';
export type { PrefetchOptions } from './flow-control/queueing.js';
export { isObservable } from './observable/is-observable.js';
export { type LiftedOperator, Observable } from './observable/observable.js';
export { operator } from './observable/operator.js';
export { identity, noop, pipe } from './observable/pipe.js';
export { defaultScheduler } from './protocol/default-scheduler.js';
export { ArgumentOutOfRangeError, EmptyError, NotFoundError, SequenceError } from './protocol/errors.js';
export type { Publisher, PublisherSubscriber, PublisherSubscription } from './protocol/reactive-streams.js';
export type { Scheduler, TimestampProvider } from './protocol/scheduler.js';
export { type Listener, type SubscribeOptions, Subscriber } from './protocol/subscriber.js';
export { Subscription, UnsubscriptionError } from './protocol/subscription.js';
export * from './protocol/types.js';

export { abortable } from './sources/abortable.js';
export { animationFrames } from './sources/animation-frames.js';
export { combineLatest } from './sources/combine-latest.js';
export { defer } from './sources/defer.js';
export { EMPTY } from './sources/empty.js';
export { forkJoin } from './sources/fork-join.js';
export { fromEventPattern } from './sources/from-event-pattern.js';
export {
  type EventOptions,
  type DomEventTarget,
  type NodeEventTarget,
  type OnOffEventTarget,
  fromEvent,
} from './sources/from-event.js';
export { fromFetch } from './sources/from-fetch.js';
export { fromPublisher } from './sources/from-publisher.js';
export { from } from './sources/from.js';
export { iif } from './sources/iif.js';
export { interval } from './sources/interval.js';
export { mergeDelayError } from './sources/merge-delay-error.js';
export { NEVER } from './sources/never.js';
export { of } from './sources/of.js';
export { onErrorResumeNext } from './sources/on-error-resume-next.js';
export { race } from './sources/race.js';
export { range } from './sources/range.js';
export { throwError } from './sources/throw-error.js';
export { timer } from './sources/timer.js';
export { usingAsync } from './sources/using-async.js';
export { using } from './sources/using.js';
export { zip } from './sources/zip.js';

export { bindCallback, bindNodeCallback } from './composed/bind-callback.js';
export { concatEager } from './composed/concat-eager.js';
export { concat } from './composed/concat.js';
export { type GenerateTimedOptions, generateTimed } from './composed/generate-timed.js';
export { type GenerateBaseOptions, type GenerateOptions, generate } from './composed/generate.js';
export { type MergeSortedOptions, mergeSorted } from './composed/merge-sorted.js';
export { merge } from './composed/merge.js';
export { partition } from './composed/partition.js';
export { scheduled } from './composed/scheduled.js';

export { average } from './operators/aggregate/average.js';
export { count } from './operators/aggregate/count.js';
export { every } from './operators/aggregate/every.js';
export { findIndex } from './operators/aggregate/find-index.js';
export { find } from './operators/aggregate/find.js';
export { isEmpty } from './operators/aggregate/is-empty.js';
export { max } from './operators/aggregate/max.js';
export { min } from './operators/aggregate/min.js';
export { reduce } from './operators/aggregate/reduce.js';
export { sequenceEqual } from './operators/aggregate/sequence-equal.js';
export { sum } from './operators/aggregate/sum.js';
export { toArray } from './operators/aggregate/to-array.js';

export type { JobContext } from './operators/async/job-context.js';
export { type Limiter, type LimiterOptions, limiter } from './operators/async/limiter.js';
export { mapAsync } from './operators/async/map-async.js';
export type { JobRetryOptions, MapAsyncOptions } from './operators/async/pool-settings.js';

export { type BatchOptions, batch } from './operators/batch/batch.js';
export { bufferCount } from './operators/batch/buffer-count.js';
export { type BufferTimeOptions, bufferTime } from './operators/batch/buffer-time.js';
export { bufferToggle } from './operators/batch/buffer-toggle.js';
export { bufferUntilChanged } from './operators/batch/buffer-until-changed.js';
export { bufferWhen } from './operators/batch/buffer-when.js';
export { buffer } from './operators/batch/buffer.js';
export { type GroupedObservable, type GroupByOptions, groupBy } from './operators/batch/group-by.js';
export { windowCount } from './operators/batch/window-count.js';
export { windowTime } from './operators/batch/window-time.js';
export { windowToggle } from './operators/batch/window-toggle.js';
export { windowWhen } from './operators/batch/window-when.js';
export { window } from './operators/batch/window.js';

export { combineLatestAll } from './operators/combine/combine-latest-all.js';
export { combineLatestWith } from './operators/combine/combine-latest-with.js';
export { concatWith } from './operators/combine/concat-with.js';
export { endWith } from './operators/combine/end-with.js';
export { mergeWith } from './operators/combine/merge-with.js';
export { raceWith } from './operators/combine/race-with.js';
export { startWith } from './operators/combine/start-with.js';
export { withLatestFrom } from './operators/combine/with-latest-from.js';
export { zipAll } from './operators/combine/zip-all.js';
export { zipWith } from './operators/combine/zip-with.js';

export { type BackoffOptions, backoff } from './operators/error/backoff.js';
export { catchError } from './operators/error/catch-error.js';
export { onErrorResumeNextWith } from './operators/error/on-error-resume-next-with.js';
export { repeatWhile } from './operators/error/repeat-while.js';
export { type RepeatConfig, repeat } from './operators/error/repeat.js';
export { type RetryConfig, retry } from './operators/error/retry.js';
export { throwIfEmpty } from './operators/error/throw-if-empty.js';

export { distinctUntilChanged } from './operators/filter/distinct-until-changed.js';
export { distinctUntilKeyChanged } from './operators/filter/distinct-until-key-changed.js';
export { distinct } from './operators/filter/distinct.js';
export { elementAt } from './operators/filter/element-at.js';
export { filter } from './operators/filter/filter.js';
export { first } from './operators/filter/first.js';
export { ignoreElements } from './operators/filter/ignore-elements.js';
export { last } from './operators/filter/last.js';
export { single } from './operators/filter/single.js';
export { skipLast } from './operators/filter/skip-last.js';
export { skipUntil } from './operators/filter/skip-until.js';
export { skipWhile } from './operators/filter/skip-while.js';
export { skip } from './operators/filter/skip.js';
export { takeLast } from './operators/filter/take-last.js';
export { takeUntil } from './operators/filter/take-until.js';
export { takeWhile } from './operators/filter/take-while.js';
export { take } from './operators/filter/take.js';

export { concatAll } from './operators/flatten/concat-all.js';
export { concatMap } from './operators/flatten/concat-map.js';
export { exhaustAll } from './operators/flatten/exhaust-all.js';
export { exhaustMapLatest } from './operators/flatten/exhaust-map-latest.js';
export { exhaustMap } from './operators/flatten/exhaust-map.js';
export { expand } from './operators/flatten/expand.js';
export { mergeAll } from './operators/flatten/merge-all.js';
export { mergeMapOrdered } from './operators/flatten/merge-map-ordered.js';
export { type MergeOptions, mergeMap } from './operators/flatten/merge-map.js';
export { mergeScan } from './operators/flatten/merge-scan.js';
export { type ConcurrencyOptions } from './operators/flatten/merger.js';
export { switchAll } from './operators/flatten/switch-all.js';
export { switchMap } from './operators/flatten/switch-map.js';
export { switchScan } from './operators/flatten/switch-scan.js';

export { type BackpressureOptions, backpressure } from './operators/flow/backpressure.js';
export { type RateLimitOptions, rateLimit } from './operators/flow/rate-limit.js';
export { readAhead } from './operators/flow/read-ahead.js';
export { valve } from './operators/flow/valve.js';

export { auditTime } from './operators/time/audit-time.js';
export { audit } from './operators/time/audit.js';
export { debounceTime } from './operators/time/debounce-time.js';
export { debounce } from './operators/time/debounce.js';
export { delayWhen } from './operators/time/delay-when.js';
export { delay } from './operators/time/delay.js';
export { observeOn } from './operators/time/observe-on.js';
export { type ReorderOptions, reorder } from './operators/time/reorder.js';
export { sampleTime } from './operators/time/sample-time.js';
export { sample } from './operators/time/sample.js';
export { subscribeOn } from './operators/time/subscribe-on.js';
export { throttleTime } from './operators/time/throttle-time.js';
export { type ThrottleConfig, throttle } from './operators/time/throttle.js';
export { type TimeInterval, timeInterval } from './operators/time/time-interval.js';
export { type TimeoutInfo, type TimeoutConfig, TimeoutError, timeout } from './operators/time/timeout.js';
export { type Timestamp, timestamp } from './operators/time/timestamp.js';

export { defaultIfEmpty } from './operators/transform/default-if-empty.js';
export { dematerialize } from './operators/transform/dematerialize.js';
export { finalize } from './operators/transform/finalize.js';
export { type LinesOptions, lines } from './operators/transform/lines.js';
export { map } from './operators/transform/map.js';
export { type MaterializedNotification, materialize } from './operators/transform/materialize.js';
export { pairwise } from './operators/transform/pairwise.js';
export { scan } from './operators/transform/scan.js';
export { type TapObserver, tap } from './operators/transform/tap.js';
export { through } from './operators/transform/through.js';
export type { DuplexLike, WebTransformLike } from './operators/transform/transform-ends.js';

export { type PromiseOptions, firstValueFrom, lastValueFrom } from './consumers/promises.js';
export { toPublisher } from './consumers/publisher.js';
export { type PlatformObservable, toPlatformObservable } from './consumers/platform-observable.js';
export { toReadableStream } from './consumers/readable-stream.js';
