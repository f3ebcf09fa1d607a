import { filter, map, type Observable, tap, type Timestamp } from '@weirx/core';
import { rule } from './alert-rule.js';
import { type AlertState, watchErrors } from './alert.js';
import { minute } from './hit.js';
import type { Line } from './line.js';
import { type Moment, momentOf, sortedMoments } from './moments.js';
import type { Report } from './report.js';

/**
 * Reads the lines once, keeps `report` up to date, and emits each change of the alert. With `sort`, the alert sees the
 * requests in exact order of time, but some minutes of the log later.
 */
export function monitor(
  lines: Observable<Line>,
  report: Report,
  { sort = false } = {},
): Observable<Timestamp<AlertState>> {
  const hits = lines.pipe(
    tap((line) => report.add(line)),
    map((line) => line.hit),
    filter((hit) => hit !== undefined),
  );
  const onLate = ({ errors }: Moment): void => void (report.alerts.unjudged += errors);
  const moments = sort
    ? sortedMoments(hits, rule.minutesOfDisorder * minute, onLate)
    : hits.pipe(map(momentOf));
  return watchErrors(moments, onLate).pipe(tap((change) => report.alerts.changes.push(change)));
}
