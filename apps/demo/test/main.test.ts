import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { line } from './log-lines.js';

// The built program, as a user runs it.
const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));

async function run(args, input = '') {
  const child = spawn(process.execPath, [main, ...args]);
  child.stdin.end(input);
  const [out, err, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  return { out, err, code };
}

it('runs on a sample with no file, and says so', async () => {
  const { out, err, code } = await run([]);
  expect([err, code]).toEqual(['', 0]);
  expect(out).toContain('generated sample');
  expect(out).toMatch(/^Alert +-+A-+c-+o-+\|$/m);
});

it('prints nothing but JSON with --json, even for the sample', async () => {
  const { out, err } = await run(['--json']);
  expect(JSON.parse(out).alerts.map(({ state }) => state)).toEqual(['alarm', 'cooling', 'calm']);
  expect(err).toContain('generated sample');
});

it('reads standard input, and names the first line that it skipped', async () => {
  const { out, err, code } = await run(['-'], `${line()}\njunk\n`);
  expect([err, code]).toEqual(['', 0]);
  expect(out).toMatch(/^Skipped +1 line that did not parse, first at line 3$/m);
});

it('has help', async () => {
  expect(await run(['--help'])).toEqual({ out: expect.stringMatching(/^Usage: .*--json/), err: '', code: 0 });
});

it('gives the tour', async () => {
  expect(await run(['--tour'])).toEqual({ out: expect.stringMatching(/rxlua/i), err: '', code: 0 });
});

it.each([
  [['no\x1b.log'], String.raw`Cannot read no\u001b.log: no such file or directory.`, 1],
  [['-'], 'No line of standard input is in Common or Combined Log Format.', 1],
  [['--jsno'], 'There is no option --jsno; try --help.', 2],
  [['--json=no'], '--json takes no value; try --help.', 2],
  [['-', 'b'], 'Cannot read b: no such file or directory.', 1],
  [['--follow', 'b'], 'Cannot read b: no such file or directory.', 1],
  [['.', '--serve', '0'], 'Cannot read .: it is a directory.', 1],
])('fails on %j with one sentence', async (args, sentence, code) => {
  expect(await run(args, args[0] === '-' ? 'junk' : '')).toEqual({ out: '', err: `${sentence}\n`, code });
});

it('ends quietly when nobody reads its output', async () => {
  const child = spawn(process.execPath, [main]);
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});
