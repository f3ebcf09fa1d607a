// The sources as free functions, as RxJS 5.5 has them.
import { Observable, type ObservableClass } from './observable.js';

export const of: ObservableClass['of'] = Observable.of;
export const from: ObservableClass['from'] = Observable.from;
export const fromEvent: ObservableClass['fromEvent'] = Observable.fromEvent;
export const fromPromise: ObservableClass['fromPromise'] = Observable.fromPromise;
export const range: ObservableClass['range'] = Observable.range;
export const interval: ObservableClass['interval'] = Observable.interval;
export const timer: ObservableClass['timer'] = Observable.timer;
export const defer: ObservableClass['defer'] = Observable.defer;
export const empty: ObservableClass['empty'] = Observable.empty;
export const never: ObservableClass['never'] = Observable.never;
export const merge: ObservableClass['merge'] = Observable.merge;
export const concat: ObservableClass['concat'] = Observable.concat;
export const race: ObservableClass['race'] = Observable.race;
export const zip: ObservableClass['zip'] = Observable.zip;
export const combineLatest: ObservableClass['combineLatest'] = Observable.combineLatest;
export const forkJoin: ObservableClass['forkJoin'] = Observable.forkJoin;
export const _throw: ObservableClass['throw'] = Observable.throw;
export const _if: ObservableClass['if'] = Observable.if;
export const using: ObservableClass['using'] = Observable.using;
export const generate: ObservableClass['generate'] = Observable.generate;
export const pairs: ObservableClass['pairs'] = Observable.pairs;
export const fromEventPattern: ObservableClass['fromEventPattern'] = Observable.fromEventPattern;
export const bindCallback: ObservableClass['bindCallback'] = Observable.bindCallback;
export const bindNodeCallback: ObservableClass['bindNodeCallback'] = Observable.bindNodeCallback;
export const onErrorResumeNext: ObservableClass['onErrorResumeNext'] = Observable.onErrorResumeNext;
