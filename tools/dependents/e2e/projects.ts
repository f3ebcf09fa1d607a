import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root, run, scratch, userEnvironment } from '../../release/e2e/scratch.js';

const { resolve } = createRequire(import.meta.url);
const registry = await run(scratch, ['npm', 'config', 'get', 'registry']);

/** Yarn has a registry of its own, and it and Angular's CLI would call home. */
export const environment = {
  ...userEnvironment,
  NG_CLI_ANALYTICS: 'false',
  NG_DISABLE_VERSION_CHECK: 'true',
  npm_config_ignore_scripts: 'true',
};
const yarn1Settings = { YARN_REGISTRY: registry, YARN_DISABLE_SELF_UPDATE_CHECK: 'true' };
const yarn4Settings = {
  YARN_NPM_REGISTRY_SERVER: registry,
  YARN_ENABLE_TELEMETRY: 'false',
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  YARN_ENABLE_SCRIPTS: 'false',
  YARN_NODE_LINKER: 'node-modules',
};

const installing = (command, settings?) => (folder) => run(folder, command, { ...environment, ...settings });

export const install = {
  npm: installing(['npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund']),
  pnpm: installing([
    'pnpm',
    'install',
    '--ignore-scripts',
    '--no-frozen-lockfile',
    '--strict-peer-dependencies',
  ]),
  'yarn 1': installing([process.execPath, resolve('yarn/bin/yarn.js'), '--ignore-scripts'], yarn1Settings),
  'yarn 4': installing([process.execPath, resolve('@yarnpkg/cli-dist/bin/yarn.js')], yarn4Settings),
};

/** Copies one of the projects beside this folder out of the checkout. */
export function copyOf(name, copyName = name) {
  const folder = join(scratch, copyName.replace(' ', '-'));
  cpSync(join(import.meta.dirname, '..', name), folder, { recursive: true });
  return folder;
}

export function runSwitch(folder, ...flags) {
  return run(root, ['npm', 'run', '--silent', 'switch', '--', folder, ...flags]);
}

export function node(folder, ...args) {
  return run(folder, [process.execPath, ...args], environment);
}
