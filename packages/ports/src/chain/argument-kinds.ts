import { isScheduler } from '@weirx/core/engine';

/** A kind of argument, which the forms of a row are written in. */
export interface ArgumentKind {
  /** How a complaint words it: `count must be …`. */
  wording: string;
  test(value: any): boolean;
}

/** Whether values come from it over time, as from a stream or a promise, and not from a list. */
export function isAsynchronous(value: any): boolean {
  return (
    offers(value, 'subscribe', 'then', 'getReader', Symbol.asyncIterator) ||
    offers(value, Symbol.observable, '@@observable')
  );
}

/** Whether the engine's `from` would take it. */
export function isStream(value: any): boolean {
  const arrayLike = typeof value?.length === 'number' && typeof value !== 'function';
  return arrayLike || offers(value, Symbol.iterator) || isAsynchronous(value);
}

function offers(value: any, ...methods: PropertyKey[]): boolean {
  return methods.some((key) => typeof value?.[key] === 'function');
}

export const argumentKinds: Record<string, ArgumentKind> = {
  any: { wording: 'any value', test: () => true },
  null: { wording: 'null', test: (value) => value == null },
  boolean: { wording: 'a boolean', test: (value) => typeof value === 'boolean' },
  number: { wording: 'a number', test: (value) => typeof value === 'number' },
  string: { wording: 'a string', test: (value) => typeof value === 'string' },
  function: { wording: 'a function', test: (value) => typeof value === 'function' },
  date: { wording: 'a date', test: (value) => value instanceof Date },
  error: { wording: 'an error', test: (value) => value instanceof Error },
  array: { wording: 'an array', test: (value) => Array.isArray(value) },
  object: { wording: 'an object', test: (value) => typeof value === 'object' && value !== null },
  scheduler: { wording: 'an object with now and schedule', test: isScheduler },
  observable: { wording: 'an Observable or a promise', test: isAsynchronous },
  stream: {
    wording: 'an Observable, promise, array, iterable, async iterable or readable stream',
    test: isStream,
  },
};
