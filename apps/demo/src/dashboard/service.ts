// What the page may ask for. Each answer is a state, so a tab that has fallen behind gets only the latest, and
// nothing is computed while no tab is open.
import { auditTime, type Observable } from '@weirx/core';
import { computed, state } from '@weirx/state';
import { Subject } from '@weirx/subjects';
import type { Line } from '../line.js';
import type { Report } from '../report.js';
import { RecentLines, type Row } from './recent-lines.js';
import { type Chart, chartOf, type Overview, overviewOf, type Span } from './views.js';

export interface Service {
  overview(): Observable<Overview>;
  chart(span: Span): Observable<Chart>;
  rows(filter: string): Observable<Row[]>;
}

const linesKept = 5000;
const refreshPeriod = 250;

/** Returns the service, and the function to call with each line that goes into `report`. */
export function createService(report: Report): { service: Service; show: (line: Line) => void } {
  const recent = new RecentLines(linesKept);
  // Both are changed in place, so every `set` counts as a change.
  const board = state({ report, recent }, { equals: () => false });
  const arrivals = new Subject<void>();
  arrivals.pipe(auditTime(refreshPeriod)).subscribe(() => board.set(board.value));

  const overview = computed(() => overviewOf(board.value.report));
  return {
    service: {
      overview: () => overview,
      chart: (span) => computed(() => chartOf(board.value.report, span)),
      rows: (filter) => computed(() => board.value.recent.matching(String(filter))),
    },
    show: (line) => {
      recent.add(line);
      arrivals.next();
    },
  };
}
