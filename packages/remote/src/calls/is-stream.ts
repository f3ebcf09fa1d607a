import { isObservable } from '@weirx/core';

/** Whether `value` stands for its values. An array, a string, a set or a promise is one value. */
export function isStream(value: any): boolean {
  if (typeof value !== 'function' && (typeof value !== 'object' || value === null)) return false;
  const has = (key: PropertyKey): boolean => typeof value[key] === 'function';
  return (
    isObservable(value) ||
    has(Symbol.asyncIterator) ||
    has(Symbol.observable ?? '@@observable') ||
    has('@@observable') ||
    // A record's own `subscribe` may mean anything.
    (has('subscribe') && has('forEach')) ||
    has('getReader') ||
    (has(Symbol.iterator) && has('next'))
  );
}
