// RxJS 5's names for the rows that dialects share.
import type { Method } from '../chain/dialect.js';
import { alike } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import { clockFirst, notNegative } from '../chain/methods/index.js';
import * as make from '../chain/sources.js';

/** The same method, where a stride of 0 is none. */
function striding<M extends Method>(method: M): M {
  return alike(method, (call, size, stride) => method(call, size, stride || undefined));
}

export const methods = {
  map: op.map,
  mapTo: op.mapTo,
  pluck: op.needingArguments('a key', op.pluck),
  pairwise: op.pairwise,
  defaultIfEmpty: op.orNull,
  do: op.tap,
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

  reduce: op.reduce,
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

  delay: op.delay,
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
  shareReplay: op.shareReplay,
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
  timer: make.timer,
  race: make.race,
  onErrorResumeNext: make.onErrorResumeNext,
  forkJoin: make.forkJoin,
};
