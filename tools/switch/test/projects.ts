import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { create } from 'tar';
import { expect, onTestFinished } from 'vitest';
import { runCommand } from '../src/command.js';

export const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

export const tarballOf = (name) =>
  expect.stringMatching(new RegExp(`^file:./vendor/weirx/weirx-${name}-.*\\.tgz$`));

function folderWith(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'weirx-switch-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === 'string' ? content : json(content));
  }
  return folder;
}

const core = { '@weirx/core': '^1.0.0' };
const manifests = [
  { name: '@weirx/core', version: '1.0.0' },
  { name: '@weirx/ports', version: '1.0.0', peerDependencies: core },
  { name: '@weirx/react', version: '1.0.0', peerDependencies: { ...core, react: '>=18' } },
  { name: '@weirx/rxjs', version: '7.8.2', peerDependencies: core },
];
const builds = {};

/** Small stand-ins for the packages, whose bytes depend on `build`. */
function pack(build) {
  builds[build] ??= manifests.map((manifest) => {
    const cwd = folderWith({ 'package/package.json': manifest, 'package/index.js': `// ${build}` });
    return create({ cwd, sync: true, gzip: true }, ['package/index.js', 'package/package.json']).read();
  });
  const folder = folderWith({});
  return builds[build].map((bytes, index) => {
    const file = join(folder, `${index}.tgz`);
    writeFileSync(file, bytes);
    return file;
  });
}

/** A project on disk, with the command to run on it. */
export function project(files) {
  const root = folderWith(files);
  const read = (name) => readFileSync(join(root, name), 'latin1');
  const run = (args, build = 'first', env = {}) =>
    runCommand(args, { cwd: root, env, pack: () => pack(build) });
  return {
    root,
    read,
    run,
    manifest: (folder = '.') => JSON.parse(read(`${folder}/package.json`)),
    write: (name, content) => writeFileSync(join(root, name), content),
    switch: (build?) => run(['.'], build),
    undo: () => run(['.', '--undo']),
    /** Every file, with its bytes. */
    contents: () =>
      Object.fromEntries(
        readdirSync(root, { recursive: true, withFileTypes: true }).map((entry) => {
          const name = relative(root, join(entry.parentPath, entry.name));
          return [name, entry.isFile() ? read(name) : 'a folder'];
        }),
      ),
  };
}
