import { Trampoline } from '../collections/trampoline.js';
import { listed, toStreams } from '../inputs/input-lists.js';
import { laterOf } from '../keeping/later-parts.js';
import { Lineup } from '../keeping/lineup.js';
import { Observable } from '../observable/observable.js';
import { noop } from '../observable/pipe.js';
import { withInputs } from '../observable/upstream.js';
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
    let started = 0;
    const lineup =
      down.gate &&
      new Lineup(
        'onErrorResumeNext',
        down,
        laterOf(sources, () => started),
      );
    const playNext = (): void => {
      if (down.closed) return;
      if (started === sources.length) return down.complete();
      const input = down.listen(sources[started++], { error: noop, complete: noop });
      const running = !input.closed;
      input.add(() => rounds.run(playNext));
      if (running) lineup?.started(down);
    };
    playNext();
  });
  return withInputs(resuming, sources);
}
