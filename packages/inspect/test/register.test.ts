// These run the built packages in processes of their own, as a user does.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const cwd = here('..');
const registered = ['--import', '@weirx/inspect/register'];
const run = (...args) => spawnSync(process.execPath, [...registered, ...args], { cwd, encoding: 'utf8' });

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

test('the demo prints what it does without the inspector, and gets no warning', () => {
  const demo = [here('../../../apps/demo/dist/main.js'), '--json'];
  const plain = spawnSync(process.execPath, demo, { encoding: 'utf8' });
  const { status, stdout, stderr } = run(...demo);
  expect(plain.stdout).not.toBe('');
  expect([status, stdout, stderr]).toEqual([0, plain.stdout, plain.stderr]);
});
