import { Trampoline } from '../collections/trampoline.js';
import { listed, toStreams } from '../inputs/input-lists.js';
import { Observable } from '../observable/observable.js';
import { noop } from '../observable/pipe.js';
import type { ObservableInputTuple } from '../protocol/types.js';

/**
 * Like `concat`, but goes on to the next source after an error too. It never fails.
 *
 *     -a-#
 *        -1-2|
 *     -a--1-2|
 *
 * Flow: passes a pause on.
 */
export function onErrorResumeNext<A extends readonly unknown[]>(
  sources: [...ObservableInputTuple<A>],
): Observable<A[number]>;
export function onErrorResumeNext<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;
export function onErrorResumeNext(...args: unknown[]): Observable<unknown> {
  const sources = toStreams('onErrorResumeNext', listed(args));
  return new Observable((down) => {
    const rounds = new Trampoline();
    const play = (index: number): void => {
      if (down.closed) return;
      if (index === sources.length) return down.complete();
      down
        .listen(sources[index], { error: noop, complete: noop })
        .add(() => rounds.run(() => play(index + 1)));
    };
    play(0);
  });
}
