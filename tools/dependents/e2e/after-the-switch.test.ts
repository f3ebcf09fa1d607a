// What happens to a switched project later: it is cloned, published, or given another dependency.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { project, root, run, scratch } from '../../release/e2e/scratch.js';
import { runCommand } from '../../switch/src/command.js';
import { environment, install, node } from './projects.js';

const library = { name: 'library', version: '1.0.0', private: false, files: ['index.js'] };
let tarballs;
let pnpm9;

beforeAll(async () => {
  tarballs = (await run(root, [process.execPath, 'scripts/pack.mjs', join(scratch, 'tarballs')]))
    .split('\n')
    .filter((line) => line.endsWith('.tgz'));
  // Not a dependency of this package, where its command would hide the workspace's pnpm.
  const home = project('pnpm-9', { dependencies: { pnpm: '^9.15.0' } });
  await install.npm(home);
  pnpm9 = (folder, ...args) => node(folder, join(home, 'node_modules/pnpm/bin/pnpm.cjs'), ...args);
});

function switchIn(cwd) {
  expect(runCommand(['.'], { cwd, env: {}, pack: () => tarballs })).toMatchObject({ code: 0 });
}

/** The name and major version of the RxJS that a folder gets, or one of its dependencies. */
function rxjsOf(folder, dependency = './package.json') {
  return node(
    folder,
    '-p',
    `const there = module.constructor.createRequire(require.resolve('${dependency}'));
     there('rxjs').of(1);
     const { name, version } = there('rxjs/package.json');
     name + ' ' + parseInt(version)`,
  );
}

/** Moves a project elsewhere, without what is installed. */
function cloneOf(folder) {
  const clone = join(scratch, 'clones', basename(folder));
  cpSync(folder, clone, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
  rmSync(folder, { recursive: true });
  return clone;
}

/** Packs a package as it would be published, and tells which RxJS a user of it gets. */
async function rxjsOfUser(folder, packer) {
  const user = project(`user-of-${basename(folder)}`, {
    dependencies: { library: 'file:library-1.0.0.tgz' },
  });
  await run(folder, [packer, 'pack', '--pack-destination', user], environment);
  await install.npm(user);
  return rxjsOf(user, 'library/package.json');
}

test.each(['npm', 'pnpm', 'yarn 4'])(
  'with %s a library runs on the drop-in, and its users on RxJS',
  async (manager) => {
    const folder = project(manager.replace(' ', '-'), { ...library, dependencies: { rxjs: '~7.5.0' } });
    await install[manager](folder);
    switchIn(folder);
    await install[manager](folder);
    expect(await rxjsOf(folder)).toBe('@weirx/rxjs 7');
    expect(await rxjsOfUser(folder, 'npm')).toBe('rxjs 7');
  },
);

test('so does a member that uses a catalog, in a clone under pnpm 9 too', async () => {
  const folder = project('catalog');
  writeFileSync(join(folder, 'pnpm-workspace.yaml'), 'packages:\n  - member\ncatalog:\n  rxjs: ^7.8.0\n');
  mkdirSync(join(folder, 'member'));
  const manifest = { ...library, dependencies: { rxjs: 'catalog:' } };
  writeFileSync(join(folder, 'member/package.json'), JSON.stringify(manifest));
  await install.pnpm(folder);
  switchIn(folder);
  await install.pnpm(folder);
  expect(await rxjsOf(join(folder, 'member'))).toBe('@weirx/rxjs 7');
  expect(await rxjsOfUser(join(folder, 'member'), 'pnpm')).toBe('rxjs 7');

  const clone = cloneOf(folder);
  await pnpm9(clone, 'install', '--frozen-lockfile');
  expect(await rxjsOf(join(clone, 'member'))).toBe('@weirx/rxjs 7');
});

test('a project that pnpm 9 locked is switched in one fresh clone, and installs in another', async () => {
  const dependencies = { '@ngneat/elf': '2.5.1', concurrently: '9.1.2', rxjs: '^7.8.1' };
  const folder = project('locked-by-9', { dependencies });
  await pnpm9(folder, 'install', '--lockfile-only');
  switchIn(folder);
  await pnpm9(folder, 'add', 'tslib@2');
  const clone = cloneOf(folder);
  await pnpm9(clone, 'install', '--frozen-lockfile');
  expect([await rxjsOf(clone, 'concurrently'), await rxjsOf(clone, '@ngneat/elf')]).toEqual([
    '@weirx/rxjs 7',
    '@weirx/rxjs 7',
  ]);
});

test.each(['yarn 1', 'yarn 4'])(
  'with %s a dependency that is added later gets what it needs',
  async (manager) => {
    const folder = project(`later-${manager.at(-1)}`, { dependencies: { rxjs: '^7.8.1' } });
    await install[manager](folder);
    switchIn(folder);
    const file = join(folder, 'package.json');
    const manifest = JSON.parse(readFileSync(file, 'utf8'));
    Object.assign(manifest.dependencies, { '@angular-devkit/core': '17.3.17', inquirer: '7.3.3' });
    writeFileSync(file, JSON.stringify(manifest));
    await install[manager](folder);
    if (manager === 'yarn 1') {
      switchIn(folder);
      await install[manager](folder);
    }
    expect([await rxjsOf(folder, '@angular-devkit/core'), await rxjsOf(folder, 'inquirer')]).toEqual([
      '@weirx/rxjs 7',
      'rxjs 6',
    ]);
  },
);
