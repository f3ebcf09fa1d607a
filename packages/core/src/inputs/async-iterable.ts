import { readWhenReady } from '../flow-control/waiters.js';
import { Observable } from '../observable/observable.js';
import { noop } from '../observable/pipe.js';
import { isQuietAbort } from '../protocol/error-origins.js';
import { reportError } from '../protocol/hooks.js';
import { offerClosing } from '../protocol/leaving.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { ReadableStreamLike } from '../protocol/types.js';
import { cutShort, refuseIfCutShort } from './read-once.js';
import { holdingOpen, taken } from './unread.js';

type Read<T> = () => PromiseLike<{ done?: boolean; value?: unknown }> | IteratorResult<T>;

/**
 * Emits what `read` gives from `source`, one read at a time and only while the gate is open. `cancel` runs if the subscriber
 * leaves before the end, and is told whether a read is in flight. Returns a function for an error that the source raises between reads.
 */
export function emitReads<T>(
  subscriber: Subscriber<T>,
  source: object,
  read: Read<T>,
  cancel: (reading: boolean) => void,
  onFailure: (error: unknown) => void = (error) => subscriber.error(error),
): (error: unknown) => void {
  // Some iterators can be read again after they were closed, and show that by giving a value.
  let inDoubt = cutShort.has(source);
  let ended = false;
  let idle = true;
  let reading = false;
  let failure: { error: unknown } | undefined;

  const fail = (error: unknown): void => {
    ended = true;
    if (!cutShort.has(source)) cutShort.set(source, { cause: error });
    onFailure(error);
  };
  const pull = (): void => {
    idle = true;
    if (ended || subscriber.closed) return;
    if (failure) return fail(failure.error);
    if (subscriber.paused) return readWhenReady(subscriber, pull);
    idle = false;
    reading = true;
    try {
      Promise.resolve(read()).then(onResult, onRejection);
    } catch (error) {
      fail(error);
    }
  };
  const receive = (result: { done?: boolean; value?: unknown }): void => {
    reading = false;
    if (result.done) {
      if (!subscriber.closed) refuseIfCutShort(source);
      ended = true;
      subscriber.complete();
    } else if (subscriber.paused) readWhenReady(subscriber, () => receive(result));
    else {
      if (inDoubt && !subscriber.closed) cutShort.delete(source);
      inDoubt = false;
      subscriber.next(result.value as T);
      pull();
    }
  };
  const guarded =
    (handle: (outcome: any) => void) =>
    (outcome: unknown): void => {
      try {
        handle(outcome);
      } catch (error) {
        if (subscriber.isStopped) reportError(error);
        else fail(error);
      }
    };
  const onResult = guarded(receive);
  const onRejection = guarded(fail);

  taken.add(source);
  subscriber.add(() => {
    if (!ended) cancel(reading);
  });
  pull();
  return (error) => {
    failure = { error };
    if (idle) pull();
  };
}

export function fromAsyncIterable<T>(iterable: AsyncIterable<T>): Observable<T> {
  const stream = new Observable<T>((subscriber) => {
    const iterator = iterable[Symbol.asyncIterator]();
    // A generator is closed for good, and would not say so until its last read had been answered.
    if ((iterator as any)[Symbol.toStringTag] === 'AsyncGenerator') refuseIfCutShort(iterator);
    emitReads(
      subscriber,
      iterator,
      () => iterator.next(),
      (reading) => close(iterator, reading),
    );
  });
  // Any other iterable opens nothing until it is asked for an iterator.
  return 'next' in iterable ? holdingOpen(iterable, stream) : stream;
}

function close(iterator: AsyncIterator<unknown>, reading: boolean): void {
  if (iterator.return) cutShort.set(iterator, {});
  const closing = (): Promise<unknown> =>
    Promise.resolve(iterator.return?.()).catch((error) => {
      if (!isQuietAbort(error)) throw error;
    });
  // A generator's `return` waits behind the read, which may never be answered.
  if (reading || !offerClosing(closing)) closing().catch(reportError);
}

export function fromWebStream<T>(stream: ReadableStreamLike<T>): Observable<T> {
  const chunks = new Observable<T>((subscriber) => {
    if ('locked' in stream) refuseIfCutShort(stream);
    const reader: ReturnType<typeof stream.getReader> & Partial<ReadableStreamGenericReader> =
      stream.getReader();
    const onError = emitReads(
      subscriber,
      stream,
      () => reader.read(),
      () => cancelWebStream(stream, reader),
    );
    reader.closed?.catch((error) => {
      if (!subscriber.closed) onError(error);
    });
    return () => reader.releaseLock();
  });
  return 'locked' in stream ? holdingOpen(stream, chunks) : chunks;
}

function cancelWebStream(stream: object, holder: { cancel?(): Promise<void> }): void {
  if (!holder.cancel) return;
  cutShort.set(stream, {});
  // It rejects if the stream has failed, which is no news to a subscriber that has left.
  holder.cancel().catch(noop);
}
