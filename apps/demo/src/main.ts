import { parseArgs } from 'node:util';
import { from, lastValueFrom, type Observable } from '@weirx/core';
import { explain, readLog } from './input.js';
import { toJson } from './json-report.js';
import { monitor } from './monitor.js';
import { printable } from './printable.js';
import { sampleLog } from './sample-log.js';
import { toText } from './text-report.js';

const help = `Usage: npm start -- [FILE] [--json]

Sums up a web server's access log, in Common or Combined Log Format.

  FILE        the log, plain or gzipped; - is standard input; without one, a generated sample
  --json      print the figures as JSON
  --tour      show one small task in each Rx dialect instead
  -h, --help  print this`;

const options = {
  json: { type: 'boolean' },
  tour: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

async function main(): Promise<void> {
  const { values, positionals, tokens } = parseArgs({ options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(options, token.name))
      return fail(`There is no option ${token.rawName}; try --help.`, 2);
    if (token.inlineValue) return fail(`${token.rawName} takes no value; try --help.`, 2);
  }
  if (values.help) return console.log(help);
  if (values.tour) return (await import('./tour.js')).tour();
  if (positionals.length > 1) return fail('Give one file, or pipe several into - with cat.', 2);

  const json = values.json === true;
  const [file] = positionals;
  if (file !== undefined) {
    const showProgress = process.stderr.isTTY && !json;
    return sumUp(file === '-' ? 'standard input' : file, readLog(file, showProgress), json);
  }
  (json ? console.error : console.log)('No file was given, so this is a generated sample; try --help.\n');
  return sumUp('sample', from(sampleLog()), json);
}

async function sumUp(name: string, chunks: Observable<string | Uint8Array>, json: boolean): Promise<void> {
  try {
    const report = await lastValueFrom(monitor(chunks));
    if (report.requests === 0) return fail(`No line of ${name} is in Common or Combined Log Format.`);
    console.log(json ? toJson(report) : toText(name, report));
  } catch (error) {
    fail(`Cannot read ${name}: ${explain(error as Error)}.`);
  }
}

function fail(sentence: string, exitCode = 1): void {
  console.error(printable(sentence));
  process.exitCode = exitCode;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, as `head` has, is no failure.
  if (error.code !== 'EPIPE') fail(`Cannot write the report: ${explain(error)}.`);
});
await main();
