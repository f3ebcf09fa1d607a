import { identity } from '@weirx/core';
import { calledBack } from '../chain/callback.js';
import { type ClassOf, defineDialect, type Factory, type Methods, type Rows } from '../chain/dialect.js';
import * as op from '../chain/methods/index.js';
import { subscribeWith } from '../chain/observer.js';
import * as make from '../chain/sources.js';
import { Subscribing } from '../chain/subscribing.js';
import type { Indexed } from '../chain/types/kind.js';
import { Disposable } from './disposables.js';
import { Emitter, type Observer, spelling } from './observer.js';

const methods = {
  map: op.map,
  select: op.map,
  pluck: op.pluck,
  pluck_attr: op.pluck,
  scan: op.scan,
  pairwise: op.pairwise,
  start_with: op.startWith,
  default_if_empty: op.defaultIfEmpty,
  do_action: op.tap,
  tap: op.tap,
  finally_action: op.finalize,
  let_bind: op.compose,
  let: op.compose,
  group_by: op.groupBy,
  group_by_until: op.groupBy,
  partition: op.partition,
  as_observable: op.hide,
  buffer_with_count: op.bufferCount,
  window_with_count: op.windowCount,

  filter: op.filter,
  where: op.filter,
  take: op.take,
  skip: op.skip,
  take_last: op.takeLast,
  skip_last: op.skipLast,
  take_while: op.takeWhile,
  skip_while: op.skipWhile,
  take_until: op.takeUntil,
  skip_until: op.skipUntil,
  distinct: op.distinct,
  distinct_until_changed: op.changedByKey,
  first: op.first,
  last: op.last,
  first_or_default: op.firstOrNull,
  last_or_default: op.lastOrNull,
  single: op.single,
  element_at: op.elementAt,
  element_at_or_default: op.elementAtOrNull,
  ignore_elements: op.ignoreElements,

  reduce: op.reduceOrFail,
  aggregate: op.reduceOrFail,
  to_list: op.toArray,
  to_iterable: op.toArray,
  to_set: op.toSet,
  to_dict: op.toMap,
  count: op.count,
  sum: op.sum,
  average: op.averageOrFail,
  min: op.minOrFail,
  max: op.maxOrFail,
  all: op.every,
  every: op.every,
  some: op.some,
  contains: op.contains,
  is_empty: op.isEmpty,
  sequence_equal: op.sequenceEqual,
  to_future: op.toPromise,

  flat_map: op.mergeMap,
  select_many: op.mergeMap,
  concat_map: op.concatMap,
  flat_map_latest: op.switchMap,
  select_switch: op.switchMap,
  switch_map: op.switchMap,
  merge_all: op.mergeAll,
  merge_observable: op.mergeAll,
  concat_all: op.concatAll,
  switch_latest: op.switchAll,
  exclusive: op.exhaustAll,
  expand: op.expand,

  merge: op.merge,
  concat: op.concatWith,
  amb: op.raceWith,
  zip: op.zipWith,
  combine_latest: op.combineLatestWith,
  with_latest_from: op.withLatestFrom,

  catch_exception: op.catchError,
  on_error_resume_next: op.onErrorResumeNext,
  retry: op.attempt,
  repeat: op.repeat,
  do_while: op.doWhile,

  delay: op.delay,
  delay_subscription: op.delaySubscription,
  debounce: op.debounce,
  throttle_with_timeout: op.debounce,
  throttle_first: op.throttleFirst,
  throttle_last: op.sampleToEnd,
  sample: op.sampleToEnd,
  timeout: op.timeout,
  take_with_time: op.takeFor,
  take_until_with_time: op.takeFor,
  skip_with_time: op.skipFor,
  skip_until_with_time: op.skipFor,
  buffer_with_time: op.bufferTime,
  buffer_with_time_or_count: op.bufferTimeOrCount,
  window_with_time: op.windowTime,
  time_interval: op.timeInterval,
  timestamp: op.timestamp,
  observe_on: op.observeOn,
  subscribe_on: op.subscribeOn,

  share: op.share,
  publish: op.publish,
  publish_value: op.publishBehavior,
  replay: op.replay,
  multicast: op.multicast,
};

const factories = {
  create: /* @__PURE__ */ make.create(Emitter),
  just: make.just,
  return_value: make.just,
  of: make.of,
  from_: make.from,
  from_iterable: make.from,
  from_list: make.from,
  from_future: make.from,
  from: make.from,
  range: make.range,
  repeat: make.repeat,
  generate: make.generate,
  generate_with_relative_time: /* @__PURE__ */ make.generateTimed(identity),
  empty: make.empty,
  never: make.never,
  throw: make.fail,
  throw_exception: make.fail,
  on_error: make.fail,
  defer: make.defer,
  if_then: make.ifThen,
  while_do: make.whileDo,
  using: make.using,
  timer: make.timer,
  interval: make.interval,
  start: make.start,
  merge: make.merge,
  concat: make.concat,
  amb: make.race,
  catch_exception: make.firstToSucceed,
  on_error_resume_next: make.onErrorResumeNext,
  zip: make.zip,
  combine_latest: make.combineLatest,
};

interface OwnFactories {
  /** The stream calls `func` at its first subscription. `mapper` gets the callback's arguments as one list. */
  from_callback<A extends unknown[], R extends unknown[], T = R>(
    func: (...args: [...A, (...results: R) => void]) => void,
    mapper?: ((results: R) => T) | null,
  ): (...args: A) => Observable<T>;
}

const ownFactories: Rows<OwnFactories, Factory> = {
  from_callback: (call, func, mapper) => {
    call.callback('func', func);
    const select = call.optionalEach('mapper', mapper) ?? identity;
    return (...args: unknown[]) =>
      call.dialect.wrap(calledBack((callback) => func(...args, callback), select));
  },
};

export interface RxPY extends Indexed {
  readonly stream: Observable<this['value']>;
  readonly connectable: ConnectableObservable<this['value']>;
  readonly observer: Observer<this['value']>;
  readonly emitter: Emitter<this['value']>;
}

class Subscribable<T> extends Subscribing<T, Observer<T>, Disposable> {
  /** @internal */
  _attach(args: unknown[]): Disposable {
    return new Disposable(subscribeWith(this._engine, spelling, args));
  }
}

/** A stream with RxPY 1's operators as methods. */
export interface Observable<T> extends Subscribable<T>, Methods<T, RxPY, typeof methods> {}

export interface ConnectableObservable<T> extends Observable<T> {
  connect(): Disposable;
  ref_count(): Observable<T>;
  auto_connect(subscribers?: number): Observable<T>;
}

export interface ObservableClass extends ClassOf<RxPY, typeof factories>, OwnFactories {}

export const Observable: ObservableClass = /* @__PURE__ */ defineDialect(Subscribable, {
  spelling,
  indexed: true,
  methods: [methods],
  connectableMethods: {
    connect: op.connect(Disposable),
    ref_count: op.refCount,
    auto_connect: op.autoConnect,
  },
  factories: [factories, ownFactories],
});
