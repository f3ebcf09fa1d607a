import { from, noop } from '@weirx/core';
import { linesOf } from '../src/line.js';
import { monitor } from '../src/monitor.js';
import { Report } from '../src/report.js';

export const noon = Date.UTC(2025, 5, 1, 12);

/** A line in Common Log Format. `at` is minutes after noon. */
export function line({ at = 0, path = '/', status = 200, bytes = '10' } = {}) {
  const [, day, month, year, time] = new Date(noon + at * 60_000).toUTCString().split(' ');
  return `192.0.2.1 - - [${day}/${month}/${year}:${time} +0000] "GET ${path} HTTP/1.1" ${status} ${bytes}\n`;
}

export async function reportOf(lines, logs = ['log']) {
  const report = new Report(logs);
  await monitor(lines, report, { sort: logs.length > 1 }).forEach(noop);
  return report;
}

export const reportOn = (chunks, log = 'log') => reportOf(linesOf(log, from(chunks)), [log]);
