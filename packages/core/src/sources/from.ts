import { toStream } from '../inputs/to-stream.js';
import type { Observable } from '../observable/observable.js';
import type {
  NodeBytes,
  NodeByteStream,
  NodeChunk,
  ObservableInput,
  ObservedValueOf,
  Subscribable,
} from '../protocol/types.js';

/**
 * Makes a stream of an array, an array-like, an iterable, a promise, an async iterable, a Node or web stream,
 * a Svelte store, or another library's observable. Unsubscribing ends the iterator, destroys the Node stream or cancels the
 * web stream.
 *
 * A Node stream is read only from the subscription on, and an error that it has before then comes then. Node discards
 * the output of a child process that ends with no reader, so spawn it inside `defer`. The chunks of a file, a socket or an HTTP
 * message are typed `Buffer & string`, since either may be right: say which, as in `from<Buffer>(file)`.
 *
 * A stream or an async generator can be read only once. If it is closed or fails before its end, the next subscriber gets an error.
 *
 *     from([a, b, c])
 *     (abc|)
 *
 * Flow: reads nothing while paused. A promise and another library's observable cannot wait.
 */
export function from<T extends NodeBytes | string = NodeChunk>(input: NodeByteStream): Observable<T>;
export function from<O extends ObservableInput<any>>(input: O): Observable<ObservedValueOf<O>>;
export function from<T>(input: Subscribable<T>): Observable<T>;
export function from(input: any): Observable<unknown> {
  return toStream(input, 'from', 'input');
}
