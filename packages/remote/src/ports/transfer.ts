import { expected } from '@weirx/core/engine';

let marks: WeakMap<object, readonly object[]> | undefined;

/**
 * Marks a value, so that a worker or a port moves the `transferables` in it to the other side and does not copy them. Returns
 * `value`, which must be the whole argument, answer or value of a stream. A socket or a child process copies it as usual.
 */
export function transfer<T extends object>(value: T, transferables: readonly object[]): T {
  if (typeof value !== 'object' || value === null) throw expected('transfer', 'value', 'an object', value);
  if (!Array.isArray(transferables)) throw expected('transfer', 'transferables', 'an array', transferables);
  (marks ??= new WeakMap()).set(value, transferables);
  return value;
}

/** Each once, since a host refuses a list that has one twice. */
export function transferablesIn(lists: unknown[][]): object[] {
  if (!marks) return [];
  const found = new Set<object>();
  for (const values of lists)
    for (const value of values) marks.get(value as object)?.forEach((each) => found.add(each));
  return [...found];
}
