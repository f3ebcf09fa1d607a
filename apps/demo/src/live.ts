import { takeUntil, tap } from '@weirx/core';
import type { Command } from './command-line.js';
import { serve } from './dashboard/server.js';
import { createService } from './dashboard/service.js';
import { followLogs } from './follow/follow-logs.js';
import { formatMinute } from './format.js';
import { monitor } from './monitor.js';
import { printable } from './printable.js';
import type { Report } from './report.js';
import { playSample } from './sample-log.js';

/** Standard output is kept for the report. */
const tell = (sentence: string): void => console.error(printable(sentence));

/** Keeps `report` up to date with logs that are being written, and serves the dashboard if asked, until Ctrl-C. */
export async function runLive({ files, port, host = '127.0.0.1' }: Command, report: Report): Promise<void> {
  const stop = interruption();
  const lines = files.length > 0 ? followLogs(files, stop, tell) : playSample().pipe(takeUntil(stop));
  const { service, show } = createService(report);
  const dashboard = port === undefined ? undefined : await serve(service, host, port);
  try {
    if (dashboard) tell(`The dashboard is at ${dashboard.url}`);
    tell(`Following ${report.logs.join(', ')}. Ctrl-C prints the report.`);
    await monitor(dashboard ? lines.pipe(tap(show)) : lines, report).forEach(({ value, timestamp }) =>
      tell(`${formatMinute(timestamp)} UTC  ${value}`),
    );
    if (dashboard) await stop;
    // The terminal has echoed ^C.
    if (process.stderr.isTTY) tell('');
  } finally {
    dashboard?.close();
  }
}

function interruption(): Promise<void> {
  return new Promise((resolve) => {
    const signals = ['SIGINT', 'SIGTERM'];
    const onSignal = (): void => {
      resolve();
      // Under npm, one Ctrl-C comes twice. Only one that comes much later is a user's wish to kill the program.
      setTimeout(() => signals.forEach((signal) => process.off(signal, onSignal)), 3000).unref();
    };
    for (const signal of signals) process.on(signal, onSignal);
  });
}
