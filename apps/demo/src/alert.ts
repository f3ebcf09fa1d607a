import { fromCoroutine, type Instruction, wait } from '@weirx/cooperative';
import {
  count,
  filter,
  type Observable,
  sum,
  takeUntil,
  timer,
  type Timestamp,
  timestamp,
} from '@weirx/core';
import { connect } from '@weirx/multicast';
import { HistoricalScheduler } from '@weirx/schedulers';
import { rule } from './alert-rule.js';
import { minute } from './hit.js';
import type { Moment } from './moments.js';

export type AlertState = 'alarm' | 'cooling' | 'calm';

/** The alert, told from top to bottom. Each `yield*` waits in the log's time, and each `yield` emits. */
function* alert(errors: Observable<Moment>): Generator<AlertState | Instruction> {
  const errorsInAMinute = errors.pipe(
    takeUntil(timer(minute)),
    sum((moment) => moment.errors),
  );
  /** Waits out `minutes` bad minutes, or gives up after the first good one. */
  function* staysBad(minutes: number, seen = 0): Generator<Instruction, boolean> {
    for (; minutes > 0; minutes--, seen = 0) {
      if (seen + (yield* wait(errorsInAMinute)) < rule.errorsPerMinute) return false;
    }
    return true;
  }

  while (true) {
    // The first error starts the first minute, and counts in it.
    const first = yield* wait(errors);
    if (!(yield* staysBad(rule.minutesToAlarm, first.errors))) continue;
    yield 'alarm';
    yield* staysBad(Infinity);
    yield 'cooling';
    yield* wait(timer(rule.minutesToCool * minute));
    yield 'calm';
  }
}

/**
 * Runs the alert on a clock that the log's own timestamps move, so a year passes as fast as it can be read. That clock
 * cannot go back, so `onLate` gets the moments that come too far out of order to be judged.
 */
export function watchErrors(
  log: Observable<Moment>,
  onLate: (moment: Moment) => void,
): Observable<Timestamp<AlertState>> {
  const clock = new HistoricalScheduler();
  const isTimely = (moment: Moment): boolean => {
    if (clock.now() - moment.time <= rule.minutesOfDisorder * minute) return true;
    onLate(moment);
    return false;
  };
  return log.pipe(
    clock.follow((moment) => moment.time),
    filter((moment) => moment.errors > 0 && isTimely(moment)),
    connect((errors) => {
      const endOfLog = errors.pipe(count());
      return fromCoroutine(() => alert(errors), clock).pipe(timestamp(clock), takeUntil(endOfLog));
    }),
  );
}
