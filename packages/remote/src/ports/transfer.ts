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

export function transferablesOf(value: unknown): readonly object[] | undefined {
  return marks?.get(value as object);
}
