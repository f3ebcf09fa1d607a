import { Broadcast } from '../observable/broadcast.js';
import { hotKey, inputsKey } from '../observable/hidden-keys.js';
import type { Observable } from '../observable/observable.js';
import { upstreamOf } from '../observable/upstream.js';

/** The parts of a sequence that have yet to start, and may have live values. */
export interface LaterParts {
  any(): boolean;
  list(): unknown[];
}

function mayTurnOutHot(stream: Observable<any>): boolean {
  return stream instanceof Broadcast || hotKey in stream || typeof stream[inputsKey] === 'function';
}

/** For a fixed list, of which `started` members have. It is searched once, since a tape may be opened for each member. */
export function laterOf(members: ArrayLike<unknown>, started: () => number): LaterParts {
  let hopeful: number[] | undefined;
  const indexes = (): number[] =>
    (hopeful ??= Array.from(members, (_, index) => index).filter(
      (index) => index >= started() && [...upstreamOf([members[index]], mayTurnOutHot)].some(mayTurnOutHot),
    ));
  return {
    any: () => indexes().at(-1)! >= started(),
    list: () => indexes().flatMap((index) => (index >= started() ? [members[index]] : [])),
  };
}
