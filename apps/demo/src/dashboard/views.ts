// The report as the page gets it: plain JSON, of a size that does not grow with the log.
import type { Timestamp } from '@weirx/core';
import type { AlertState } from '../alert.js';
import { minute } from '../hit.js';
import type { PathCount } from '../path-tally.js';
import { printable } from '../printable.js';
import type { Report } from '../report.js';

export interface Overview {
  logs: string[];
  requests: number;
  bytes: number;
  skipped: number;
  serverErrors: number;
  /** The latest minute that has a request. */
  latest: number | null;
  status: [code: number, count: number][];
  topPaths: PathCount[];
  /** Newest first. */
  alerts: Timestamp<AlertState>[];
}

export type Span = 'hour' | 'day' | 'all';

export interface Chart {
  minutesPerColumn: number;
  starts: number[];
  requests: number[];
  errors: number[];
}

const mostColumns = 144;
const roundWidths = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720];

/** A stranger's text, cut short, with the characters that could reorder the text around it spelled out. */
export function clipped(text: string): string {
  return printable(text.length > 300 ? `${text.slice(0, 299)}…` : text);
}

export function overviewOf(report: Report): Overview {
  const status = [...report.status].sort(([a], [b]) => a - b);
  return {
    logs: report.logs.map(clipped),
    requests: report.requests,
    bytes: Number(report.bytes),
    skipped: report.skipped,
    serverErrors: status.reduce((total, [code, count]) => total + (code >= 500 ? count : 0), 0),
    latest: report.requests > 0 ? report.traffic.last : null,
    status,
    topPaths: report.paths.top(10).map(({ path, count }) => ({ path: clipped(path), count })),
    alerts: report.alerts.changes.slice(-7).reverse(),
  };
}

/** The span ends with the latest request, and is at least an hour long. */
export function chartOf({ requests, traffic, serverErrors }: Report, span: Span): Chart {
  if (requests === 0) return { minutesPerColumn: 1, starts: [], requests: [], errors: [] };
  const { first, last } = traffic;
  const minutes = span === 'hour' ? 60 : span === 'day' ? 1440 : Math.max(60, (last - first) / minute + 1);
  const narrowest = minutes / mostColumns;
  const minutesPerColumn =
    roundWidths.find((round) => round >= narrowest) ?? Math.ceil(narrowest / 1440) * 1440;
  const width = minutesPerColumn * minute;
  // Columns start at round times, so that they keep their values as the chart moves on.
  const start = Math.floor((last - (minutes - 1) * minute) / width) * width;
  const counts = traffic.histogram(width, start, last);
  return {
    minutesPerColumn,
    starts: counts.map((_, column) => start + column * width),
    requests: counts,
    errors: serverErrors.histogram(width, start, last),
  };
}
