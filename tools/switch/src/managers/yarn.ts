// Yarn's resolutions cannot choose by major version. So one gives the drop-in to all, and others ahead of it exempt
// those that need an older RxJS.
import { readFileSync } from 'node:fs';
import { Refusal } from '../refusal.js';
import { excludes7 } from '../specs.js';
import type { Manager, Switching } from './manager.js';
import { type Installed, readYarnLock } from './yarn-lock.js';

const shared = {
  name: 'yarn',
  lockfiles: ['yarn.lock'],
  install: 'yarn install',

  overrides: ({ manifest }) =>
    Object.keys(manifest.get(['resolutions']) ?? {})
      .filter((key) => /(^|\/)rxjs(@|$)/.test(key) && !/(^|\/)@[^/@]+\/rxjs(@|$)/.test(key))
      .map((key) => ({ file: manifest, path: ['resolutions', key], isBlanket: /^(\*\*\/)?rxjs$/.test(key) })),

  reference: (dropIn) => dropIn,
} satisfies Partial<Manager>;

/** Yarn 1. */
export const yarnClassic: Manager = {
  ...shared,

  redirect(switching) {
    const { manifest } = switching.project;
    if (switching.kept.some((each) => each.manifest === manifest)) {
      throw new Refusal(
        `${manifest.path} looks like a library's, and Yarn 1 cannot give it another rxjs than it asks for on its ` +
          "users' behalf. Use a later Yarn, npm or pnpm or, if it is not published, pass --as application.",
      );
    }
    resolve(switching, (dependent, all) => pathsTo(dependent, all).map((path) => `${path}/rxjs`));
    if (switching.hasBlanket) return;
    const unseen = readYarnLock(switching.project).unknown.filter((name) => !/^(rxjs$|@weirx\/)/.test(name));
    if (unseen.length > 0) {
      switching.notes.push(
        `yarn.lock does not tell yet which RxJS these need: ${unseen.join(', ')}. ` +
          'After the install, run this command again, so that any that need RxJS 6 keep it.',
      );
    }
    switching.notes.push(
      'Yarn 1 gives the drop-in to any dependency that you add. If one needs RxJS 6, run this command again.',
    );
  },

  // Yarn 1 files each range that a resolution caught under the tarball's entry, and goes on believing that.
  unlock({ folder }, isStale) {
    const file = folder.text('yarn.lock');
    const entries = file.text?.split(/(?<=\n\r?\n)(?=\S)/);
    if (entries)
      file.text = entries
        .filter((entry) => !isStale(/^ {2}resolved "(.*)"/m.exec(entry)?.[1] ?? ''))
        .join('');
  },
};

/** Yarn 2 and later. */
export const yarnModern: Manager = {
  ...shared,

  // This Yarn takes a package's peers only from its direct dependent, and a library that wants RxJS has none of ours. It
  // would also load the drop-in once for those that have them, and once for the rest.
  needsPeersAsDependencies: true,

  redirect(switching) {
    const { project, editor, peers, others, hasBlanket } = switching;
    for (const { spec } of others.filter((each) => !hasBlanket && each.spec.startsWith('catalog:')))
      editor.set(project.manifest, ['resolutions', `rxjs@${spec}`], spec);
    resolve(switching, ({ dependencies }) => [`rxjs@${dependencies.rxjs.replace(/^npm:/, '')}`]);
    for (const [name, spec] of peers) editor.set(project.manifest, ['resolutions', name], spec);
    if (hasBlanket) return;
    // Exemptions cover what is locked today, also for tools that run no plugins. This covers what is added later.
    const plugin = readFileSync(new URL('../../assets/yarn-plugin.cjs', import.meta.url), 'utf8');
    editor.addItem(
      project.folder.settings('.yarnrc.yml'),
      ['plugins'],
      editor.vendor('yarn-plugin.cjs', plugin),
    );
  },
};

function resolve(
  { project, editor, dropIn, hasBlanket }: Switching,
  exemptions: (dependent: Installed, all: Installed[]) => string[],
): void {
  if (hasBlanket) return;
  const { manifest } = project;
  const { packages } = readYarnLock(project);
  // The first resolution that matches wins, so ours follow the project's own.
  for (const dependent of packages.filter(needsOlder)) {
    for (const key of exemptions(dependent, packages)) {
      const range = dependent.dependencies.rxjs.replace(/^npm:/, '');
      if (!manifest.get(['resolutions', key])) editor.add(manifest, ['resolutions', key], range);
    }
  }
  editor.add(manifest, ['resolutions', 'rxjs'], dropIn);
}

function needsOlder({ dependencies }: Installed): boolean {
  return excludes7(dependencies.rxjs);
}

/** Patterns that match a package, and no other version of it: by its name if that is enough, else through its dependents. */
function pathsTo(target: Installed, all: Installed[], below: Installed[] = []): string[] {
  const rivals = all.filter((each) => each.name === target.name && each !== target);
  const isSame = (rival: Installed): boolean =>
    below.length === 0 && rival.dependencies.rxjs === target.dependencies.rxjs;
  if (rivals.every(isSame)) return [`**/${target.name}`];
  return target.dependents
    .filter((dependent) => !below.includes(dependent!))
    .flatMap((dependent) =>
      dependent
        ? pathsTo(dependent, all, [...below, target]).map((path) => `${path}/${target.name}`)
        : target.name,
    );
}
