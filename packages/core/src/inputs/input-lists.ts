import { expected } from '../checks/arguments.js';
import type { Observable } from '../observable/observable.js';
import { identity } from '../observable/pipe.js';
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

/** Takes an array or a dictionary of inputs, and returns them with a way to give values the same shape. */
export function shaped(name: string, inputs: any): [Observable<unknown>[], (values: unknown[]) => unknown] {
  if (Array.isArray(inputs)) return [toStreams(name, inputs), identity];
  if (!inputs || (Object.getPrototypeOf(inputs) ?? Object.prototype) !== Object.prototype) {
    throw expected(name, 'sources', 'an array or a plain object of streams', inputs);
  }
  const keys = Object.keys(inputs);
  return [
    keys.map((key) => toStream(inputs[key], name, `source "${key}"`)),
    (values) => Object.fromEntries(keys.map((key, index) => [key, values[index]])),
  ];
}
