// What a stream is made of, as far as that can be seen without subscribing to it.
import { inputsKey } from './hidden-keys.js';
import { Observable } from './observable.js';

/** Streams, or a function that lists them as they are just now. Anything in the list that is no stream is passed over. */
export type Inputs = ArrayLike<unknown> | (() => ArrayLike<unknown>);

/** Says which streams `stream` subscribes to, in place of its `source`, and returns it. */
export function withInputs<S extends Observable<any>>(stream: S, inputs: Inputs): S {
  stream[inputsKey] = inputs;
  return stream;
}

function inputsOf(stream: Observable<any>): unknown[] {
  const given = stream[inputsKey];
  if (given) return Array.from(typeof given === 'function' ? given() : given);
  return stream.source ? [stream.source, ...(stream.operator?.[inputsKey] ?? [])] : [];
}

/** Each of `streams` and all that it is made of, once. It does not look behind a stream that `isEnd` accepts. */
export function upstreamOf(
  streams: Iterable<unknown>,
  isEnd: (stream: Observable<any>) => unknown,
): Set<Observable<any>> {
  const found = new Set<any>(streams);
  for (const stream of found) {
    if (!(stream instanceof Observable)) found.delete(stream);
    else if (!isEnd(stream)) for (const input of inputsOf(stream)) found.add(input);
  }
  return found;
}

/** Whether it is made of other streams, and so no source in itself. */
export function hasInputs(stream: Observable<any>): boolean {
  return inputsOf(stream).length > 0;
}
