import { defer, filter, map, type Observable, reorder, tap } from '@weirx/core';
import { type Hit, isServerError } from './hit.js';

/** All that the alert needs to know of a log: a time that it has reached, and the server errors at that time. */
export interface Moment {
  time: number;
  errors: number;
}

export const momentOf = (hit: Hit): Moment => ({ time: hit.time, errors: isServerError(hit) ? 1 : 0 });

/** Sorts the hits by time. Those of one second share a moment, so what is held does not grow with the traffic. */
export function sortedMoments(
  hits: Observable<Hit>,
  lateness: number,
  onLate: (moment: Moment) => void,
): Observable<Moment> {
  return defer(() => {
    const held = new Map<number, Moment>();
    const isFirstOfItsSecond = (moment: Moment): boolean => {
      const first = held.get(moment.time);
      if (first) first.errors += moment.errors;
      else held.set(moment.time, moment);
      return !first;
    };
    const letGo = (moment: Moment): void => void held.delete(moment.time);
    return hits.pipe(
      map(momentOf),
      filter(isFirstOfItsSecond),
      reorder((moment) => moment.time, {
        lateness,
        onLate: (moment) => {
          letGo(moment);
          onLate(moment);
        },
      }),
      tap(letGo),
    );
  });
}
