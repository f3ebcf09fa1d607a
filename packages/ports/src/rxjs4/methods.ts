// The methods whose arguments or results are RxJS 4's own.
import * as core from '@weirx/core';
import type { Method, Rows } from '../chain/dialect.js';
import { alike, type Declared, forms, taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import type { Kind } from '../chain/types/kind.js';
import { comparingContents } from './conventions.js';
import { Disposable } from './disposables.js';
import { isEqual } from './equality.js';
import { Pattern } from './patterns.js';
import { includes, indexOf, lastIndexOf, picking, single } from './searches.js';
import { config } from './settings.js';
import type { OwnMethods } from './signatures.js';

const distinct = taking('keySelector?: function, comparer?: function', (call, keySelector, same) => {
  const keyOf = call.optionalEach('keySelector', keySelector) ?? core.identity;
  const equal =
    same == null ? (a: unknown, b: unknown) => isEqual(a, b) : call.callback('the comparer', same);
  return core.operator((source, down) => {
    // Only keys that need the comparer are searched one by one.
    const listed: unknown[] = [];
    const plain = new Set<unknown>();
    const isNew = (value: unknown): boolean => {
      const key = keyOf(value);
      if (same == null && typeof key !== 'object') return !plain.has(key) && !!plain.add(key);
      return !listed.some((earlier) => equal(earlier, key)) && listed.push(key) > 0;
    };
    down.listen(source.pipe(core.filter(isNew)));
  });
});

/** In the place of the element selector, a boolean is none. */
const groupByUntil = taking(
  'key: function, element?: function | boolean, duration?: function',
  (call, key, element, duration) =>
    op.groupByUntil(call, key, typeof element === 'boolean' ? null : element, duration),
);

/** The original's typings have a key serializer or a comparer in third place, which it does not use. */
const groupBy = taking(
  'key: function, element?: function | boolean, third?: any',
  (call, key, element, third) => {
    if (typeof third !== 'function' || third.length > 1) return groupByUntil(call, key, element);
    return groupByUntil(call, key, element, (group: unknown) => {
      const result = third(group);
      return typeof result === 'string' ? core.NEVER : result;
    });
  },
);

function refCounted(publish: Declared<Method>): Declared<Method> {
  return alike(publish, (call, ...args) => {
    const publishing = publish(call, ...args);
    return (source: core.Observable<unknown>) => op.connectable(publishing(source)).refCount();
  });
}

export const ownMethods: Rows<OwnMethods<unknown, Kind>, Declared<Method>> = {
  distinct,
  distinctUntilChanged: comparingContents(op.changedByKey),
  take: op.takeOrEmptyOn,
  first: picking(op.first),
  last: picking(op.last),
  single: picking(single),
  includes,
  indexOf,
  lastIndexOf,
  slice: forms({
    'begin?: number, end?: number': op.notNegative<Method>((call, begin, end) => {
      const [from, to] = [begin ?? 0, end ?? Infinity];
      if (to < from) throw op.outOfRange(call, 'end', `no less than begin (${from})`, end);
      return core.pipe(
        core.takeWhile((_, index) => index < to),
        core.skip(from),
      );
    }),
  }),
  dematerialize: taking('', () => core.dematerialize()),
  toPromise: forms({
    'promiseClass?: function': (_, promiseClass) => (source) =>
      source.toPromise(promiseClass ?? config.Promise),
  }),

  groupBy,
  groupByUntil,

  debounce: forms({ 'quiet: number, scheduler?': op.debounce, 'duration: function': op.debounceBy }),
  delay: forms({
    'due: number | date, scheduler?': op.delay,
    'duration: function': op.delayBy,
    'subscriptionDelay: stream, duration: function': op.delayBothBy,
  }),
  timeout: forms({
    'due: number | date, scheduler?': op.timeoutSetFirst,
    'due: number | date, other?: stream | error, scheduler?': op.timeoutSetFirst,
    'duration: function, other?: stream | error': op.timeoutBy,
    'first: stream | null, duration: function, other?: stream | error': op.timeoutBy,
  }),
  controlled: forms({ 'enableQueue?: boolean, scheduler?': op.controlled(Disposable) }),

  publishValue: forms({
    'initialValue: any': op.publishBehavior,
    'selector: function, initialValue: any': (call, selector, value) =>
      op.withBehavior(call, value, selector),
  }),
  shareValue: refCounted(op.publishBehavior),
  replay: op.replayInclusive,
  shareReplay: refCounted(
    alike(op.shareReplay, (call, ...limits) => op.replayInclusive(call, null, ...limits)),
  ),

  and: taking('other: stream', (_, other) => (source) => new Pattern([source]).and(other)),
  thenDo: taking('selector: function', (_, selector) => (source) => new Pattern([source]).thenDo(selector)),
};
