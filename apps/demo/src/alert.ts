import { fromCoroutine, type Instruction, wait } from '@weirx/cooperative';
import {
  count,
  filter,
  forkJoin,
  type Observable,
  takeUntil,
  timer,
  type Timestamp,
  timestamp,
  toArray,
} from '@weirx/core';
import { connect } from '@weirx/multicast';
import { HistoricalScheduler } from '@weirx/schedulers';
import { type Hit, minute } from './hit.js';

export const rule = { errorsPerMinute: 5, minutesToAlarm: 3, minutesToCool: 10, minutesOfDisorder: 5 };

export type AlertState = 'alarm' | 'cooling' | 'calm';

export interface Alerts {
  changes: Timestamp<AlertState>[];
  /** Server errors that came too far out of order to be judged, since a clock cannot go back. */
  unjudged: number;
}

/** The alert, told from top to bottom. Each `yield*` waits in the log's time, and each `yield` emits. */
function* alert(errors: Observable<Hit>): Generator<AlertState | Instruction> {
  const errorsInAMinute = errors.pipe(takeUntil(timer(minute)), count());
  /** Waits out `minutes` bad minutes, or gives up after the first good one. */
  function* staysBad(minutes: number, seen = 0): Generator<Instruction, boolean> {
    for (; minutes > 0; minutes--, seen = 0) {
      if (seen + (yield* wait(errorsInAMinute)) < rule.errorsPerMinute) return false;
    }
    return true;
  }

  while (true) {
    // The first error starts the first minute, and counts in it.
    yield* wait(errors);
    if (!(yield* staysBad(rule.minutesToAlarm, 1))) continue;
    yield 'alarm';
    yield* staysBad(Infinity);
    yield 'cooling';
    yield* wait(timer(rule.minutesToCool * minute));
    yield 'calm';
  }
}

/** Runs the alert on a clock that the log's own timestamps move, so a year passes as fast as it can be read. */
export function watchErrors(log: Observable<Hit>): Observable<Alerts> {
  const clock = new HistoricalScheduler();
  const isLate = (hit: Hit): boolean => clock.now() - hit.time > rule.minutesOfDisorder * minute;
  return log.pipe(
    clock.follow((hit) => hit.time),
    filter((hit) => hit.status >= 500),
    connect((errors) => {
      const unjudged = errors.pipe(filter(isLate), count());
      const timely = errors.pipe(filter((hit) => !isLate(hit)));
      const endOfLog = errors.pipe(count());
      const states = fromCoroutine(() => alert(timely), clock);
      return forkJoin({ unjudged, changes: states.pipe(timestamp(clock), takeUntil(endOfLog), toArray()) });
    }),
  );
}
