// RxJS 5's names for the rows that dialects share.
import { defaultIfEmpty, EMPTY, pipe, scan, takeLast } from '@weirx/core';
import type { Method } from '../chain/dialect.js';
import { alike } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import { clockFirst, notNegative } from '../chain/methods/index.js';
import * as make from '../chain/sources.js';
import { atLeastOne } from './limits.js';
import { unguarded } from './subscriber.js';
import { delay } from './timing.js';

/** The same method, where a stride of 0 is none. */
function striding<M extends Method>(method: M): M {
  return alike(method, (call, size, stride) => method(call, size, stride || undefined));
}

/** For an empty stream, a seed of `undefined` gives `null`. */
const reduce = alike(op.reduce, (call, accumulator, ...seed) => {
  if (seed.length === 0 || seed[0] !== undefined) return op.reduce(call, accumulator, ...seed);
  return pipe(scan(call.fold(accumulator), undefined), takeLast(1), defaultIfEmpty(null));
});

export const methods = {
  map: op.map,
  mapTo: op.mapTo,
  pluck: op.needingArguments('a key', op.pluck),
  pairwise: op.pairwise,
  defaultIfEmpty: op.orNull,
  do: alike(op.tap, (call, first, ...rest) => op.tap(call, unguarded(first), ...rest)),
  finally: op.finalize,
  let: op.compose,
  letBind: op.compose,
  asObservable: op.hide,
  bufferCount: striding(op.bufferCount),
  windowCount: striding(op.windowCount),

  filter: op.filter,
  take: notNegative(op.take),
  skip: op.skip,
  takeLast: notNegative(op.takeLast),
  skipLast: notNegative(op.skipLast),
  takeWhile: op.takeWhile,
  skipWhile: op.skipWhile,
  takeUntil: op.takeUntil,
  skipUntil: op.skipUntil,
  distinctUntilChanged: op.changedByComparer,
  elementAt: notNegative(op.definedDefault(1, op.elementAt)),
  ignoreElements: op.ignoreElements,

  reduce,
  toArray: op.toArray,
  min: op.min,
  max: op.max,
  isEmpty: op.isEmpty,

  mergeMap: op.mergeMap,
  flatMap: op.mergeMap,
  concatMap: op.concatMap,
  switchMap: op.switchMap,
  exhaustMap: op.exhaustMap,
  mergeMapTo: op.mergeMapTo,
  flatMapTo: op.mergeMapTo,
  concatMapTo: op.concatMapTo,
  switchMapTo: op.switchMapTo,
  mergeAll: op.mergeAll,
  concatAll: op.concatAll,
  switch: op.switchAll,
  exhaust: op.exhaustAll,
  race: op.raceWith,

  catch: op.catchError,
  onErrorResumeNext: op.onErrorResumeNext,
  retry: op.retry,
  retryWhen: op.retryWhen,
  repeat: op.repeat,
  repeatWhen: op.repeatWhen,

  delay,
  debounce: op.debounceBy,
  debounceTime: op.debounce,
  sampleTime: clockFirst(op.sample),
  timeout: clockFirst(op.timeout),
  timeoutWith: clockFirst(op.timeout),
  timeInterval: op.timeInterval,
  timestamp: op.timestamp,
  observeOn: op.observeOn,
  subscribeOn: op.subscribeOn,

  share: op.share,
  shareReplay: alike(op.shareReplay, (call, size, window, scheduler) =>
    op.shareReplay(call, atLeastOne(size), atLeastOne(window), scheduler),
  ),
  multicast: op.multicast,
  publish: op.publish,
  publishBehavior: op.publishBehavior,
  publishLast: op.publishLast,
};

export const factories = {
  of: make.ofPerhapsScheduled,
  from: make.from,
  fromPromise: make.from,
  fromEvent: make.fromEvent,
  fromEventPattern: make.fromEventPattern,
  empty: make.empty,
  never: make.never,
  throw: make.fail,
  pairs: make.pairs,
  timer: alike(make.timer, (call, due, period, ...rest) =>
    make.timer(call, due, period < 0 ? 1 : period, ...rest),
  ),
  race: alike(make.race, (call, ...sources) =>
    sources.flat().length > 0 ? make.race(call, ...sources) : EMPTY,
  ),
  onErrorResumeNext: make.onErrorResumeNext,
  forkJoin: make.forkJoin,
};
