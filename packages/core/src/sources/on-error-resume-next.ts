import { Trampoline } from '../collections/trampoline.js';
import { announceParked } from '../flow-control/waiters.js';
import { listed, toStreams } from '../inputs/input-lists.js';
import { Lineup } from '../inputs/lineup.js';
import { natureInTurn, withNature } from '../observable/nature.js';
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
 * Flow: as `concat`.
 */
export function onErrorResumeNext<A extends readonly unknown[]>(
  sources: [...ObservableInputTuple<A>],
): Observable<A[number]>;
export function onErrorResumeNext<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;
export function onErrorResumeNext(...args: unknown[]): Observable<unknown> {
  const sources = toStreams('onErrorResumeNext', listed(args));
  const resuming = new Observable((down) => {
    const rounds = new Trampoline();
    const lineup =
      down.gate &&
      new Lineup(
        'onErrorResumeNext',
        down,
        sources,
        () => 1,
        () => announceParked(down),
        true,
      );
    const parked = (): void => lineup!.lookAhead();
    const play = (index: number): void => {
      if (down.closed) return;
      if (index === sources.length) return down.complete();
      down
        .listen(lineup?.take(index) ?? sources[index], {
          error: noop,
          complete: noop,
          parked,
          failing: parked,
        })
        .add(() => rounds.run(() => play(index + 1)));
    };
    play(0);
  });
  return withNature(resuming, () => natureInTurn(sources));
}
