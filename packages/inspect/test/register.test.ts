// These run the built packages in processes of their own, as a user does.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { expect, onTestFinished, test } from 'vitest';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const cwd = here('..');
const registered = ['--import', '@weirx/inspect/register'];
const run = (...args) => spawnSync(process.execPath, [...registered, ...args], { cwd, encoding: 'utf8' });

/** A folder in which `@weirx/core` is installed. */
function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'weirx-inspect-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules/@weirx'), { recursive: true });
  symlinkSync(here('../../core'), join(folder, 'node_modules/@weirx/core'), 'junction');
  return folder;
}

test.each([
  ['module', "import { filter, first, timer } from '@weirx/core';"],
  ['commonjs', "const { filter, first, timer } = require('@weirx/core');"],
])("an unhandled error of a %s names the program's lines", (type, imports) => {
  const program = `${imports}\ntimer(1).pipe(filter(() => false),\nfirst(),\n).subscribe();`;
  const { status, stderr } = run('--input-type', type, '--eval', program);
  expect(status).toBe(1);
  expect(stderr).toMatch(/raised in first \(.*:3\)\n\s+subscribed at .*:4\n/);
});

test('a stall is told as Node exits, and keeps it no longer', () => {
  const { status, stdout, stderr } = run(here('programs/stalled.mjs'));
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toMatch(/^weirx: stall at .*stalled.mjs:6\n {2}Node is about to exit while mergeMap/);
});

test('SIGUSR2 prints the report, and the program goes on', async () => {
  const child = spawn(process.execPath, [...registered, here('programs/waiting.mjs')], { cwd });
  await once(child.stdout, 'data');
  child.kill('SIGUSR2');
  expect(String((await once(child.stderr, 'data'))[0])).toMatch(/map +in 1, out 1 .*waiting.mjs:4/);
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test("SIGUSR2 prints each worker's report too, names those that are not watched, and keeps none alive", async () => {
  const child = spawn(process.execPath, [...registered, here('programs/threaded.mjs')], { cwd });
  onTestFinished(() => void child.kill());
  let printed = '';
  child.stderr.on('data', (text) => (printed += text));
  await once(child.stdout, 'data');
  child.kill('SIGUSR2');
  const soon = () => expect.poll(() => printed, { timeout: 30_000 });
  await soon().toMatch(/Worker \d \(.*worker.mjs\)\nsubscribe .*\n.*fromEvent .*worker.mjs:4/);
  await soon().toMatch(/Worker \d has not answered/);
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test.each([
  ['beside it', true, []],
  ['in it', 'inline', []],
  ['that Node applies itself', true, ['--enable-source-maps']],
])('a compiled program is shown by its source, through a map %s', async (_, sourcemap, flags) => {
  const source = here('programs/typed.ts');
  const file = join(scratchFolder(), 'typed.cjs');
  await build({
    input: source,
    external: /^@weirx/,
    tsconfig: false,
    output: { file, sourcemap, format: 'cjs', minify: true },
  });
  const { stderr } = run(...flags, file);
  expect(stderr).toContain(`raised in first (${source}:9)\n    subscribed at ${source}:10\n`);
});

test.each(['{', '{"version":3}', '{"version":3,"sources":[],"mappings":"AAAA"}', null])(
  "a map that is broken or missing leaves the script's own line: %s",
  (map) => {
    const file = join(scratchFolder(), 'a b.cjs');
    const program = "const w = require('@weirx/core');\nw.EMPTY.pipe(w.first()).subscribe();";
    writeFileSync(file, `${program}\n//# sourceMappingURL=a.map\n`);
    if (map) writeFileSync(join(file, '../a.map'), map);
    expect(run(file).stderr).toContain(`raised in first (${file}:2)`);
  },
);

test('the demo prints what it does without the inspector, and gets no warning', () => {
  const demo = [here('../../../apps/demo/dist/main.js'), '--json'];
  const plain = spawnSync(process.execPath, demo, { encoding: 'utf8' });
  const { status, stdout, stderr } = run(...demo);
  expect(plain.stdout).not.toBe('');
  expect([status, stdout, stderr]).toEqual([0, plain.stdout, plain.stderr]);
});
