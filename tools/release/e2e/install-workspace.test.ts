import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { root, run, scratch, userEnvironment } from './scratch.js';

const folders = userEnvironment.PATH.split(delimiter).filter((folder) => !folder.startsWith(root));
const outsideTheCheckout = { ...userEnvironment, PATH: folders.join(delimiter) };

test('a fresh clone starts the demo, even after a habitual npm install, and stays clean', async () => {
  const clone = join(scratch, 'clone');
  await run(scratch, ['git', 'clone', root, clone]);
  await run(clone, ['npm', 'install', '--no-audit'], outsideTheCheckout);
  expect(await run(clone, ['npm', 'start', '--', '--help'], outsideTheCheckout)).toMatch(/usage/i);
  expect(existsSync(join(clone, 'package-lock.json'))).toBe(false);
  expect(await run(clone, ['git', 'status', '--porcelain'])).toBe('');
});

test('the lockfile names no host, so it installs from any mirror', async () => {
  expect(await run(root, ['git', 'show', 'HEAD:pnpm-lock.yaml'])).not.toMatch(/\btarball:|https?:\/\//);
});
