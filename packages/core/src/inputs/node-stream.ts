import { Observable } from '../observable/observable.js';
import { noop } from '../observable/pipe.js';
import type { Subscriber } from '../protocol/subscriber.js';
import { emitAll } from './array.js';
import { emitReads } from './async-iterable.js';
import { cutShort, refuseIfCutShort } from './read-once.js';
import { holdingOpen } from './unread.js';

/** What Node's readable streams have, and as much of it as their imitations can be relied on for. */
export interface NodeStreamLike<T> extends AsyncIterable<T> {
  on(event: string, listener: (error: unknown) => void): unknown;
  destroy(): unknown;
  listeners?(event: string): unknown[];
  pause?(): unknown;
  read?(): T | null;
  readableLength?: number;
  errored?: unknown;
  writable?: boolean;
  iterator?(options: { destroyOnReturn: boolean }): AsyncIterator<T>;
  /** An HTTP message's. */
  socket?: unknown;
  method?: unknown;
}

export function isNodeStream(input: any): input is NodeStreamLike<unknown> {
  return typeof input.on === 'function' && typeof input.destroy === 'function';
}

export function fromNodeStream<T>(stream: NodeStreamLike<T>): Observable<T> {
  // An error with no listener would end the process. The stream remembers it for its subscriber.
  if (!stream.listeners?.('error').includes(noop)) stream.on('error', noop);
  const chunks = new Observable<T>((subscriber) => {
    refuseIfCutShort(stream);
    // The usual iterator destroys a socket when reading ends, with whatever was still to be written.
    const iterator =
      (stream.writable && stream.iterator?.({ destroyOnReturn: false })) || stream[Symbol.asyncIterator]();
    let reading = false;
    const read = (): Promise<IteratorResult<T>> => {
      reading = true;
      return iterator.next();
    };
    // Until the first read Node sees no reader, and would drain a finished child's output.
    const holdStill = (): void => void (reading || stream.pause?.());

    // The iterator's `return` would wait for a pending read, which on an idle stream never comes.
    const cancel = (): void => destroy(stream);
    const onError = emitReads(subscriber, stream, read, cancel, (error) =>
      failAfterBuffer(subscriber, stream, error),
    );
    stream.on('error', onError);
    if (stream.errored) onError(stream.errored);
    stream.on('resume', holdStill);
    holdStill();
  });
  return holdingOpen(stream, chunks);
}

/** What a stream holds when it fails was read in good order, and a faster consumer would have had it. */
function failAfterBuffer<T>(subscriber: Subscriber<T>, stream: NodeStreamLike<T>, error: unknown): void {
  // First, so that reading makes it produce no more.
  destroy(stream);
  const buffered: T[] = [];
  for (let chunk; stream.readableLength && (chunk = stream.read!()) !== null;) buffered.push(chunk);
  if (buffered.length === 0) subscriber.error(error);
  else emitAll(subscriber.branch({ complete: () => subscriber.error(error) }), buffered);
}

function destroy(stream: NodeStreamLike<unknown>): void {
  if (!cutShort.has(stream)) cutShort.set(stream, {});
  const { socket, method } = stream;
  // A server's request would take its socket with it, which the response still needs.
  const spared = socket && typeof method === 'string' && Reflect.set(stream, 'socket', null);
  stream.destroy();
  if (spared) stream.socket = socket;
}
