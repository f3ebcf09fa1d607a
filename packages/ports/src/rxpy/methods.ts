// The methods whose arguments are Python's own. A keyword argument that is skipped is `null`.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import { expected, isScheduler } from '@weirx/core/engine';
import type { Method, Rows } from '../chain/dialect.js';
import { alike, type Declared, forms, taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import type { Plan } from '../chain/patterns.js';
import * as make from '../chain/sources.js';
import { textOf } from '../chain/text.js';
import type {
  ConnectableOf,
  Each,
  Item,
  Kind,
  ObserverOf,
  Of,
  Recover,
  Source,
} from '../chain/types/kind.js';
import type { MethodSignatures, SubjectOf } from '../chain/types/method-signatures.js';
import { joinedWith } from '../chain/wiring.js';
import { Disposable } from './disposables.js';
import { Notification } from './notification.js';
import { observerIn } from './observer.js';
import { Pattern } from './patterns.js';

type Shared<T, K extends Kind, Name extends keyof MethodSignatures<T, K>> = MethodSignatures<T, K>[Name];
type Duration<T> = (value: T) => Source;

interface Controls<Stream> {
  /** Takes the place of the request before. With no count, or a negative one, it asks for everything. */
  request(count?: number | null): Disposable;
  /** Asks for `size` values, and again each time that they have come. */
  windowed(size: number): Stream;
  stop_and_wait(): Stream;
}

export interface OwnMethods<T, K extends Kind> {
  start_with<A extends readonly unknown[]>(scheduler: Scheduler, ...values: A): Of<K, T | A[number]>;
  start_with<A extends readonly unknown[]>(...valuesAndScheduler: [...A, Scheduler]): Of<K, T | A[number]>;
  start_with<A extends readonly unknown[]>(...values: A): Of<K, T | A[number]>;
  /** It also reads a `Map`, which stands for a dict. A missing key is an error. */
  pluck: (<Key, V>(this: AsyncIterable<ReadonlyMap<Key, V>>, key: Key) => Of<K, V | undefined>) &
    Shared<T, K, 'pluck'>;
  pluck_attr: Shared<T, K, 'pluck'>;
  let_bind: Shared<T, K, 'compose'> &
    (<A extends unknown[], R>(func: (source: Of<K, T>, ...args: A) => R, ...args: A) => R);
  let: OwnMethods<T, K>['let_bind'];
  to_future(future_class?: PromiseConstructorLike): Promise<T | undefined>;
  do_action: Shared<T, K, 'tap'> &
    ((on_next: null, on_error: null, on_completed: null, observer: Partial<ObserverOf<K, T>>) => Of<K, T>);
  tap: OwnMethods<T, K>['do_action'];
  /** Prints each signal as it passes. */
  dump(name?: string): Of<K, T>;
  materialize(): Of<K, Notification<T>>;
  dematerialize<V>(this: AsyncIterable<Notification<V>>): Of<K, V>;

  group_by: Shared<T, K, 'groupBy'>;
  group_by_until: Shared<T, K, 'groupBy'>;
  buffer: Shared<T, K, 'bufferBy'> & ((openings: null, closing: () => Source) => Of<K, T[]>);
  window: Shared<T, K, 'windowBy'> & ((openings: null, closing: () => Source) => Of<K, Of<K, T>>);

  flat_map: Shared<T, K, 'flatMap'> &
    Shared<T, K, 'innerMapTo'> &
    (<S extends Source, R>(inner: S, result_selector: (outer: T, inner: Item<S>) => R) => Of<K, R>);
  select_many: OwnMethods<T, K>['flat_map'];
  expand(selector: Each<K, T, Source<T>>, schedulerOrLimit?: Scheduler | number | null): Of<K, T>;
  merge: (<S extends readonly Source[]>(scheduler: Scheduler, ...others: S) => Of<K, T | Item<S[number]>>) &
    Shared<T, K, 'merge'>;
  and_<S extends Source>(other: S): Pattern<[T, Item<S>]>;
  then_do<R>(selector: (value: T) => R): Plan<R>;
  catch_exception: Shared<T, K, 'catch'> &
    (<S extends Source>(second: null, handler: Recover<S>) => Of<K, T | Item<S>>);
  do_while(condition: (source: Of<K, T>) => unknown): Of<K, T>;

  delay_with_selector(duration: Duration<T>): Of<K, T>;
  delay_with_selector(subscription_delay: Source | null, duration: Duration<T>): Of<K, T>;
  timeout_with_selector<S extends Source = never>(
    first_timeout: Source | null,
    duration?: Duration<T> | null,
    other?: S | null,
  ): Of<K, T | Item<S>>;
  timeout_with_selector<S extends Source = never>(duration: Duration<T>, other?: S): Of<K, T | Item<S>>;
  sample(intervalOrSampler: number | Source, scheduler?: Scheduler): Of<K, T>;
  sample(interval: number, sampler: null, scheduler?: Scheduler): Of<K, T>;
  sample(interval: null, sampler: Source): Of<K, T>;
  throttle_last: OwnMethods<T, K>['sample'];
  /** Without a queue, values that nobody has asked for are dropped. */
  controlled(enable_queue?: boolean, scheduler?: Scheduler): Of<K, T> & Controls<Of<K, T>>;

  publish_value<I = T>(initial_value: I): ConnectableOf<K, T | I>;
  publish_value<S extends Source, I = T>(
    initial_value: I,
    selector: (shared: Of<K, T | I>) => S,
  ): Of<K, Item<S>>;
  replay: Shared<T, K, 'replay'>;
  multicast: Shared<T, K, 'multicast'> &
    (<S extends Source, V = T>(
      this: AsyncIterable<V>,
      subject: null,
      subject_selector: () => SubjectOf<K, V>,
      selector: (shared: Of<K, V>) => S,
    ) => Of<K, Item<S>>);
}

/** The same method, whose first keyword argument may be skipped. */
function skippingFirst(method: Declared<Method>): Declared<Method> {
  return alike(method, (call, ...args) =>
    method(call, ...(args[0] == null && args.length > 1 ? args.slice(1) : args)),
  );
}

const letBind: Declared<Method> = forms({
  'func: function, ...args: any': (call, func, ...args) =>
    op.compose(call, (source: unknown) => func(source, ...args)),
});

const pluck: Declared<Method> = taking('...keys: any', (call, ...keys) => {
  const fieldOf = (owner: any, key: any): unknown => {
    if (owner instanceof Map && owner.has(key)) return owner.get(key);
    if (owner != null && key in Object(owner)) return owner[key];
    throw new core.NotFoundError(`${call.name}: a value has no ${textOf(key)}`);
  };
  return core.map((value) => keys.reduce(fieldOf, value));
});

const tap: Declared<Method> = alike(op.tap, (call, ...args) => op.tap(call, ...observerIn(args)));

/** The third argument may also be a key serializer, which the original does not use. */
const groupBy: Declared<Method> = forms({
  'key_selector: function, element_selector?: function, duration?: function': (call, key, element, third) => {
    const lifetimeOf = (group: unknown): unknown => {
      const result = third(group);
      return typeof result === 'string' ? core.NEVER : result;
    };
    return op.groupByUntil(call, key, element, third && lifetimeOf);
  },
});

const flatMap: Declared<Method> = forms({
  'selector: function, limit: number': op.mergeMap,
  'selector: function, result_selector?: function, limit?: number': op.mergeMap,
  'inner: stream, result_selector?: function': op.mergeMapTo,
});

const sample: Declared<Method> = forms({
  'interval: number': op.sampleToEnd,
  'interval: number, scheduler': op.sampleToEnd,
  'interval: number, sampler: null, scheduler?': (call, interval, _, scheduler) =>
    op.sampleToEnd(call, interval, scheduler),
  'sampler: stream': op.sampleByStream,
  'interval?: number, sampler: stream': (call, _, sampler) => op.sampleByStream(call, sampler),
});

const timeoutBy: Method = (call, first, duration, other) =>
  op.timeoutBy(call, first ?? null, duration ?? (() => core.NEVER), other);

const controlled: Method = (call, ...args) => {
  const controlling = op.controlled(Disposable)(call, ...args);
  return (source) => {
    const stream = controlling(source) as Controls<unknown>;
    return Object.assign(stream, { stop_and_wait: () => stream.windowed(1) });
  };
};

export const ownMethods: Rows<OwnMethods<unknown, Kind>, Declared<Method>> = {
  start_with: taking('...values: any', (call, ...values) =>
    isScheduler(values.at(-1))
      ? op.startingOn(values.at(-1), values.slice(0, -1))
      : op.startWithSchedulerFirst(call, ...values),
  ),
  pluck,
  pluck_attr: pluck,
  let_bind: letBind,
  let: letBind,
  to_future: forms({
    'future_class?: function': (_, futureClass) => (source) => source.toPromise(futureClass ?? Promise),
  }),
  do_action: tap,
  tap,
  dump: forms({
    'name?: string': (_, name) => {
      const label = `{${name ?? 'test'}}`;
      return core.tap({
        next: (value) => console.log(`${label}-->{${textOf(value)}}`),
        error: (error) => console.log(`${label} error -->{${textOf(error)}}`),
        complete: () => console.log(`${label} completed`),
      });
    },
  }),
  materialize: taking('', () =>
    core.pipe(
      core.materialize(),
      core.map((signal) => new Notification(signal)),
    ),
  ),
  dematerialize: taking('', (call) =>
    core.pipe(
      core.map((notification): any => {
        if (!(notification instanceof Notification))
          throw expected(call.name, 'each value', 'a notification', notification);
        return { kind: notification.kind, value: notification.value, error: notification.exception };
      }),
      core.dematerialize(),
    ),
  ),

  group_by: groupBy,
  group_by_until: groupBy,
  buffer: skippingFirst(op.bufferBy),
  window: skippingFirst(op.windowBy),

  flat_map: flatMap,
  select_many: flatMap,
  expand: forms({
    'selector: function, limit?: number': (call, selector, limit) =>
      op.expand(call, selector, limit ?? undefined),
    'selector: function, scheduler': (call, selector, scheduler) =>
      op.expandOn(call, selector, undefined, scheduler),
  }),
  merge: taking('...sources: stream | scheduler | number', (call, ...args) => {
    if (args.length === 0 || typeof args.at(-1) === 'number') return op.merge(call, ...args);
    const scheduler = isScheduler(args[0]) ? args.shift() : undefined;
    // The original subscribes to its own source last. Values that can wait still come in the order written.
    const others = call.streams(args);
    return joinedWith((source, down, held) =>
      down.listen(make.mergedOn(scheduler, [...others.map(held), source])),
    );
  }),
  and_: taking('other: stream', (_, other) => (source) => new Pattern([source]).and_(other)),
  then_do: taking('selector: function', (_, selector) => (source) => new Pattern([source]).then_do(selector)),
  catch_exception: skippingFirst(op.catchError),
  do_while: taking('condition: function', (call, condition) =>
    op.doWhile(call, () => condition(call.receiver)),
  ),

  delay_with_selector: skippingFirst(
    forms({
      'duration: function': op.delayBy,
      'subscription_delay: stream, duration: function': op.delayBothBy,
    }),
  ),
  timeout_with_selector: forms({
    'first_timeout?: stream, duration?: function, other?: stream': timeoutBy,
    'duration: function, other?: stream': op.timeoutBy,
  }),
  sample,
  throttle_last: sample,
  controlled: forms({ 'enable_queue?: boolean, scheduler?': controlled }),

  publish_value: forms({
    'initial_value: any, selector?: function': (call, value, selector) =>
      selector ? op.withBehavior(call, value, selector) : op.publishBehavior(call, value),
  }),
  replay: taking(
    'selector?: function, buffer_size?: number, window?: number, scheduler?',
    op.replayInclusive,
  ),
  multicast: skippingFirst(op.multicast),
};
