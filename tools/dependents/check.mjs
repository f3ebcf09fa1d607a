// Installs the packed drop-in in place of rxjs, by the recipe in docs/installing.md, once with npm and once with
// pnpm. Each time it type-checks project/, its libraries' typings included, and runs its tests.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'weirx-dependents-'));
// The package manager that started this script passes on its own settings, which a user's shell would not have.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^p?npm_(package|lifecycle|config_(recursive|filter|workspace|verify|npm.globalconfig|_jsr))/i.test(
        name,
      ),
  ),
);

function run(cwd, command, ...args) {
  execFileSync(command, args, { cwd, env, stdio: 'inherit', shell: process.platform === 'win32' });
}

const recipes = {
  npm(project, manifest) {
    writeFileSync(
      join(project, 'package.json'),
      JSON.stringify({ ...manifest, overrides: { rxjs: '$rxjs' } }),
    );
    run(project, 'npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund');
  },
  pnpm(project, manifest) {
    writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
    writeFileSync(
      join(project, 'pnpm-workspace.yaml'),
      `overrides:\n  rxjs: ${manifest.dependencies.rxjs}\n`,
    );
    run(project, 'pnpm', 'install', '--ignore-scripts', '--no-frozen-lockfile', '--reporter=append-only');
  },
};

function withDropIn(manifest, tarballs) {
  const tarball = (name) => `file:./vendor/${tarballs.find((file) => file.startsWith(`weirx-${name}-`))}`;
  const peers = ['core', 'multicast', 'schedulers', 'subjects', 'testing'].map((name) => [
    `@weirx/${name}`,
    tarball(name),
  ]);
  return {
    ...manifest,
    dependencies: { ...manifest.dependencies, ...Object.fromEntries(peers), rxjs: tarball('rxjs') },
  };
}

try {
  const vendor = join(scratch, 'vendor');
  run(scratch, 'node', here('../../scripts/pack.mjs'), vendor);
  const manifest = withDropIn(
    JSON.parse(readFileSync(here('project/package.json'), 'utf8')),
    readdirSync(vendor),
  );

  for (const [manager, install] of Object.entries(recipes)) {
    console.log(`\nWith ${manager}:`);
    const project = join(scratch, manager);
    cpSync(here('project'), project, { recursive: true });
    cpSync(vendor, join(project, 'vendor'), { recursive: true });
    install(project, manifest);
    run(project, 'node', 'node_modules/typescript/bin/tsc');
    const tests = readdirSync(join(project, 'dist')).map((file) => join('dist', file));
    run(project, 'node', '--test', '--test-reporter=spec', '--test-timeout=120000', ...tests);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
