import { Observable } from '../observable/observable.js';
import { noop } from '../observable/pipe.js';
import { isQuietAbort } from '../protocol/error-origins.js';
import { reportError } from '../protocol/hooks.js';
import { offerClosing } from '../protocol/leaving.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { ReadableStreamLike } from '../protocol/types.js';

type Read<T> = () => PromiseLike<{ done?: boolean; value?: unknown }> | IteratorResult<T>;

/**
 * Emits what `read` gives, one read at a time and only while the gate is open. `cancel` runs if the subscriber
 * leaves before the end, and is told whether a read is in flight. Returns a function for an error that the source raises between reads.
 */
export function emitReads<T>(
  subscriber: Subscriber<T>,
  read: Read<T>,
  cancel: (reading: boolean) => void,
  onFailure: (error: unknown) => void = (error) => subscriber.error(error),
): (error: unknown) => void {
  let ended = false;
  let idle = true;
  let reading = false;
  let failure: { error: unknown } | undefined;

  const fail = (error: unknown): void => {
    ended = true;
    onFailure(error);
  };
  const pull = (): void => {
    idle = true;
    if (ended || subscriber.closed) return;
    if (failure) return fail(failure.error);
    if (subscriber.paused) return void subscriber.whenReady(pull);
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
      ended = true;
      subscriber.complete();
    } else if (subscriber.paused) subscriber.whenReady(() => receive(result));
    else {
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
  return new Observable((subscriber) => {
    const iterator = iterable[Symbol.asyncIterator]();
    emitReads(
      subscriber,
      () => iterator.next(),
      (reading) => close(iterator, reading),
    );
  });
}

function close(iterator: AsyncIterator<unknown>, reading: boolean): void {
  const closing = (): Promise<unknown> =>
    Promise.resolve(iterator.return?.()).catch((error) => {
      if (!isQuietAbort(error)) throw error;
    });
  // A generator's `return` waits behind the read, which may never be answered.
  if (reading || !offerClosing(closing)) closing().catch(reportError);
}

export function fromWebStream<T>(stream: ReadableStreamLike<T>): Observable<T> {
  return new Observable((subscriber) => {
    const reader: ReturnType<typeof stream.getReader> & Partial<ReadableStreamGenericReader> =
      stream.getReader();
    const onError = emitReads(
      subscriber,
      () => reader.read(),
      // It rejects if the stream has failed, which is no news to a subscriber that has left.
      () => reader.cancel?.().catch(noop),
    );
    reader.closed?.catch((error) => {
      if (!subscriber.closed) onError(error);
    });
    return () => reader.releaseLock();
  });
}
