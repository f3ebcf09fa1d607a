import type { Report } from './report.js';
import { printable } from './printable.js';

const iso = (time: number): string => new Date(time).toISOString();

export function toJson(report: Report): string {
  const { busiest } = report.traffic;
  const json = JSON.stringify({
    requests: report.requests,
    bytes: 0,
    skipped: report.skipped,
    status: Object.fromEntries(report.status),
    topPaths: report.paths.top(10),
    busiestMinute: report.requests === 0 ? null : { start: iso(busiest.start), count: busiest.count },
    firstSkippedLine: report.firstSkipped?.number,
    firstSkippedFile: report.logs.length > 1 ? report.firstSkipped?.log : undefined,
    topPathsMargin: report.paths.margin || undefined,
    alerts: report.alerts.changes.map(({ value, timestamp }) => ({ state: value, time: iso(timestamp) })),
    unjudgedErrors: report.alerts.unjudged || undefined,
  });
  // JSON has room for any integer, but `stringify` refuses a bigint.
  return printable(json.replace('"bytes":0', `"bytes":${report.bytes}`));
}
