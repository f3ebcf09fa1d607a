import { noop } from '@weirx/core';
import { help, parseCommand } from './command-line.js';
import { explain, Failure } from './failure.js';
import { toJson } from './json-report.js';
import { nameOf, readLogs } from './logs.js';
import { monitor } from './monitor.js';
import { printable } from './printable.js';
import { Report } from './report.js';
import { sampleLog } from './sample-log.js';
import { toText } from './text-report.js';

async function main(): Promise<void> {
  const command = parseCommand(process.argv.slice(2));
  if (command.help) return console.log(help);
  if (command.tour) return (await import('./tour.js')).tour();

  const { files, json } = command;
  const report = new Report(files.length > 0 ? files.map(nameOf) : ['sample']);
  if (files.length === 0) {
    (json ? console.error : console.log)('No file was given, so this is a generated sample; try --help.\n');
  }
  const isLive = command.follow || command.port !== undefined;
  if (isLive) await (await import('./live.js')).runLive(command, report);
  else {
    const lines = files.length > 0 ? readLogs(files, process.stderr.isTTY && !json) : sampleLog();
    await monitor(lines, report, { sort: files.length > 1 }).forEach(noop);
  }

  // A live log may simply have had no visitor yet.
  if (report.requests === 0 && (!isLive || report.skipped > 0)) {
    throw new Failure(`No line of ${report.logs.join(' or ')} is in Common or Combined Log Format.`);
  }
  console.log(json ? toJson(report) : toText(report));
}

function fail({ message, exitCode }: Failure): void {
  console.error(printable(message));
  process.exitCode = exitCode;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, as `head` has, is no failure.
  if (error.code !== 'EPIPE') fail(new Failure(`Cannot write the report: ${explain(error)}.`));
});
try {
  await main();
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  fail(error);
}
