import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { publishedPackages } from '../../../scripts/published-packages.mjs';

const read = (file) => readFileSync(new URL(`../../../${file}`, import.meta.url), 'utf8');
const umbrella = JSON.parse(read('package.json'));

// These lists are read by npm and git, so they cannot be derived.
test.each(publishedPackages())('the umbrella has $folder, and what that needs', ({ folder, manifest }) => {
  expect(umbrella.files).toContain(folder);
  expect(read('.gitignore').split(/\r?\n/)).toContain(`/${folder}/`);
  for (const field of ['dependencies', 'peerDependencies']) {
    const needs = Object.entries(manifest[field] ?? {}).filter(([name]) => !name.startsWith('@weirx/'));
    expect(umbrella[field]).toMatchObject(Object.fromEntries(needs));
  }
});
