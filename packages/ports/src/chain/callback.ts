import { map, Observable } from '@weirx/core';
import { share } from '@weirx/multicast';
import { AsyncSubject } from '@weirx/subjects';

/** Calls `invoke` at the first subscription. Every subscriber gets what `select` makes of the callback's arguments. */
export function calledBack<T>(
  invoke: (callback: (...results: unknown[]) => void) => void,
  select: (results: unknown[]) => T,
): Observable<T> {
  const results = new Observable<unknown[]>((subscriber) => {
    invoke((...values) => {
      subscriber.next(values);
      subscriber.complete();
    });
  });
  return results.pipe(
    map((values) => select(values)),
    share<T>({
      connector: () => new AsyncSubject(),
      resetOnError: false,
      resetOnComplete: false,
      resetOnRefCountZero: false,
    }),
  );
}
