import { expected } from '../checks/arguments.js';
import type { Observable } from '../observable/observable.js';
import type { ObservableInput } from '../protocol/types.js';
import { toStream } from './to-stream.js';

/** Only `any` is assignable to it, so an overload that takes it catches an untyped argument. */
export type OnlyAny = typeof anyMarker;
declare const anyMarker: unique symbol;

export function toStreams(name: string, inputs: readonly unknown[]): Observable<any>[] {
  return inputs.map((input, index) =>
    toStream(input as ObservableInput<unknown>, name, `source ${index + 1}`),
  );
}

/** The inputs of a function that takes them as arguments or as one array. */
export function listed(args: readonly unknown[]): readonly unknown[] {
  return args.length === 1 && Array.isArray(args[0]) ? args[0] : args;
}

/** For the few values of a row, a loop takes half the time of `slice`. */
function copyOf(values: unknown[]): unknown[] {
  const copy = new Array(values.length);
  for (let index = 0; index < copy.length; index++) copy[index] = values[index];
  return copy;
}

/** Takes an array or a dictionary of inputs, and returns them with a way to copy values into the same shape. */
export function shaped(name: string, inputs: any): [Observable<unknown>[], (values: unknown[]) => unknown] {
  if (Array.isArray(inputs)) return [toStreams(name, inputs), copyOf];
  if (!inputs || (Object.getPrototypeOf(inputs) ?? Object.prototype) !== Object.prototype) {
    throw expected(name, 'sources', 'an array or a plain object of streams', inputs);
  }
  const keys = Object.keys(inputs);
  // A copy of this has every key as its own, `__proto__` too, and so can simply be assigned to.
  const blank = Object.fromEntries(keys.map((key) => [key, undefined]));
  const toDictionary = (values: unknown[]): unknown => {
    const dictionary: Record<string, unknown> = { ...blank };
    for (let index = 0; index < keys.length; index++) dictionary[keys[index]] = values[index];
    return dictionary;
  };
  return [keys.map((key) => toStream(inputs[key], name, `source "${key}"`)), toDictionary];
}
