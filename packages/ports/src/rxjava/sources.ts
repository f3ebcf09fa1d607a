// The static functions whose arguments or errors are Java's own.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import { isScheduler } from '@weirx/core/engine';
import type { Factory, Rows } from '../chain/dialect.js';
import * as op from '../chain/methods/index.js';
import * as make from '../chain/sources.js';
import type { Item, Kind, Of, Source } from '../chain/types/kind.js';
import { CancellationException, TimeoutException } from './exceptions.js';
import { type TimeUnit, toMillis } from './time-unit.js';

export interface OwnFactories<K extends Kind> {
  from<S extends Source>(input: S, scheduler?: Scheduler): Of<K, Item<S>>;
  /** A promise stands for a Future. The time counts from each subscription. */
  from<T>(future: PromiseLike<T>, timeout: number, unit: TimeUnit): Of<K, T>;
  fromCallable<T>(callable: () => T): Of<K, T>;
  interval(period: number, unit: TimeUnit, scheduler?: Scheduler): Of<K, number>;
  interval(initialDelay: number, period: number, unit: TimeUnit, scheduler?: Scheduler): Of<K, number>;
  timer(delay: number, unit: TimeUnit, scheduler?: Scheduler): Of<K, number>;
  timer(delay: number, period: number, unit: TimeUnit, scheduler?: Scheduler): Of<K, number>;
  using<R, S extends Source>(
    make: () => R,
    streamFor: (resource: R) => S,
    dispose: (resource: R) => void,
  ): Of<K, Item<S>>;
  /** A lone stream of streams is flattened. */
  merge<S extends Source>(
    streams: AsyncIterable<S & AsyncIterable<unknown>>,
    concurrency?: number,
  ): Of<K, Item<S>>;
  merge<S extends readonly Source[]>(sources: readonly [...S], concurrency?: number): Of<K, Item<S[number]>>;
  merge<S extends readonly Source[]>(...sources: S): Of<K, Item<S[number]>>;
  concat: OwnFactories<K>['merge'];
  switchOnNext<S extends Source>(streams: AsyncIterable<S>): Of<K, Item<S>>;
}

const cancelledByAbort = (error: any): core.Observable<never> =>
  core.throwError(() =>
    error?.name === 'AbortError'
      ? new CancellationException('from: the future was cancelled', { cause: error })
      : error,
  );

const from: Factory = (call, input, timeout, unit) => {
  const timed = timeout != null && !isScheduler(timeout);
  let stream = make.from(call, input, timed ? undefined : timeout) as core.Observable<unknown>;
  if (typeof input.then === 'function') stream = stream.pipe(core.catchError(cancelledByAbort));
  if (!timed) return stream;
  const first = toMillis(call.name, timeout, unit);
  const expired = core.throwError(() => new TimeoutException(`from: no result within ${first} ms`));
  return stream.pipe(core.timeout({ first, with: () => expired }));
};

/** With one time it is `lone`; with a delay and a period, a periodic timer. */
function ticking(lone: Factory): Factory {
  return (call, time, ...rest) => {
    if (typeof rest[0] !== 'number') return lone(call, toMillis(call.name, time, rest[0]), rest[1]);
    const [period, unit, scheduler] = rest;
    return make.timer(call, toMillis(call.name, time, unit), toMillis(call.name, period, unit), scheduler);
  };
}

/** Java tells a stream of streams from other streams by its type. Here each value has to be looked at. */
function joining(join: Factory, limit: number): Factory {
  return (call, ...args) => {
    const [first, concurrency = limit] = args;
    if (args.length > 2 || typeof concurrency !== 'number' || !first?.[Symbol.asyncIterator])
      return join(call, ...args);
    const inner = (value: any): core.ObservableInput<unknown> =>
      value?.[Symbol.asyncIterator] ? value : [value];
    return call.stream(first).pipe(core.mergeMap(inner, concurrency));
  };
}

export const ownFactories: Rows<OwnFactories<Kind>, Factory> = {
  from,
  fromCallable: (call, callable) => {
    call.callback('callable', callable);
    return core.defer(() => [callable()]);
  },
  interval: ticking(make.interval),
  timer: ticking(make.timer),
  using: (call, makeResource, streamFor, dispose) => {
    for (const callback of [makeResource, streamFor, dispose]) call.callback('each argument', callback);
    const open = (): { resource: unknown; dispose(): void } => {
      const resource = makeResource();
      return { resource, dispose: () => dispose(resource) };
    };
    return make.using(call, open, ({ resource }: ReturnType<typeof open>) => streamFor(resource));
  },
  merge: joining(make.merge, Infinity),
  concat: joining(make.concat, 1),
  switchOnNext: (call, streams) => op.switchAll(call)(call.stream(streams, 'streams')),
};
