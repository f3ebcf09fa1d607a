import { lastValueFrom, type Scheduler as Clock, type Subscription } from '@weirx/core';
import { toNodeStream as readableOf } from '@weirx/core/node';
import { type NextObserver, toObserver } from '../chain/observer.js';
import type { Source } from '../chain/types/kind.js';
import { curried, streamOf } from './observable.js';
import { clockFor, type Scheduler } from './scheduler.js';

type Consumer<T> = Partial<NextObserver<T>> | ((value: T) => void);

export const forEach: {
  <T>(consumer: Consumer<T>, source: Source<T>, scheduler?: Scheduler | Clock): Subscription;
  <T>(consumer: Consumer<T>): (source: Source<T>, scheduler?: Scheduler | Clock) => Subscription;
} = /* @__PURE__ */ curried('forEach', 2, (call, consumer, source, scheduler) =>
  call.stream(source, 'source').subscribe(toObserver(call.name, call.dialect.spelling, [consumer]), {
    scheduler: clockFor(call.name, scheduler),
  }),
);

/** Resolves with the last value, or with `undefined` if there is none. */
export function toPromise<T>(source: Source<T>, scheduler?: Scheduler | Clock): Promise<T | undefined> {
  const stream = streamOf('toPromise', source);
  return lastValueFrom(stream, { defaultValue: undefined, scheduler: clockFor('toPromise', scheduler) });
}

/** @ts-ignore A project for the browser has no types for Node. */
type Readable = import('node:stream').Readable; // oxlint-disable-line typescript/consistent-type-imports

/** A readable stream in object mode, which holds the source back until it is read. */
export function toNodeStream(source: Source): Readable {
  return readableOf(streamOf('toNodeStream', source));
}
