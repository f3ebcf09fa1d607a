import { rule } from './alert-rule.js';
import { marble, sparkline } from './charts.js';
import { formatCount, formatMinute, formatSize } from './format.js';
import { minute } from './hit.js';
import { printable } from './printable.js';
import type { Report } from './report.js';

const columns = 60;

export function toText(report: Report): string {
  const figures = report.requests === 0 ? [] : ['', ...rankings(report), '', ...timeline(report)];
  const lines = [report.logs.join(', '), '', ...totals(report), ...figures];
  return lines.map((line) => printable(line).trimEnd()).join('\n');
}

function totals({ logs, requests, bytes, traffic, skipped, firstSkipped }: Report): string[] {
  const { start, count } = traffic.busiest;
  const place = `line ${firstSkipped?.number}${logs.length > 1 ? ` of ${firstSkipped?.log}` : ''}`;
  const unparsed = `${plural(skipped, 'line')} that did not parse, first at ${place}`;
  return [
    ...section('Requests', formatCount(requests)),
    ...section('Bytes', `${formatCount(bytes)} (${formatSize(Number(bytes))})`),
    ...section('Busiest minute', count > 0 && `${formatMinute(start)} UTC (${plural(count, 'request')})`),
    ...section('Skipped', skipped > 0 && unparsed),
  ];
}

function rankings({ requests, status, paths }: Report): string[] {
  const aligned = (count: number): string => formatCount(count).padStart(formatCount(requests).length);
  const shortened = (path: string): string => path.replace(/^(.{69}).{2,}/su, '$1…');
  const statuses = [...status].sort(([a], [b]) => a - b).map(([code, count]) => `${code}  ${aligned(count)}`);
  const topPaths = paths.top(10).map(({ path, count }) => `${aligned(count)}  ${shortened(path)}`);
  const caveat = paths.margin > 0 && `Too many paths to keep: a count may be short by up to ${paths.margin}`;
  return [...section('Status', ...statuses), '', ...section('Top paths', ...topPaths, caveat)];
}

/** The sparkline and the alert's marble, on one axis. */
function timeline({ traffic, alerts: { changes, unjudged } }: Report): string[] {
  const { first, last } = traffic;
  const minutesPerColumn = Math.ceil(((last - first) / minute + 1) / columns);
  const width = minutesPerColumn * minute;
  const counts = traffic.histogram(width);
  const axis = `${formatMinute(first)} to ${formatMinute(last)} UTC, ${formatCount(minutesPerColumn)} min a column`;

  const columnOf = (time: number): number => Math.floor((time - first) / width);
  const alarms = changes.filter(({ value }) => value === 'alarm').map(({ timestamp }) => timestamp);
  const alert = [
    marble(changes, columnOf, counts.length),
    `A alarm (${rule.errorsPerMinute}+ server errors a minute for ${rule.minutesToAlarm} min), c cooling, o calm`,
    alarms.length > 0
      ? `${plural(alarms.length, 'alarm')}, first at ${formatMinute(alarms[0])} UTC`
      : 'No alarm',
    unjudged > 0 && `Left out: ${plural(unjudged, 'server error')} from where the log jumps back in time`,
  ];
  return [...section('Traffic', sparkline(counts), axis), '', ...section('Alert', ...alert)];
}

/** Puts a title beside the first row, and leaves out the rows that are `false`. */
function section(title: string, ...rows: (string | false)[]): string[] {
  return rows.filter((row) => row !== false).map((row, index) => (index === 0 ? title : '').padEnd(16) + row);
}

function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
