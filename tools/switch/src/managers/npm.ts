// An override cannot name the tarball, since npm would look for it beside each dependent. It has no need to: the root's
// drop-in serves every dependency whose range takes its version, and an override only has to widen the other ranges.
import { satisfies } from 'semver';
import type { KeyPath, SettingsFile } from '../files/settings-file.js';
import { rangeOf } from '../specs.js';
import type { Manager, Override } from './manager.js';
import { npmLockfiles, unlockCopies, unlockStale } from './npm-lock.js';

const widened = '^7.8.2';

export const npm: Manager = {
  name: 'npm',
  lockfiles: npmLockfiles,
  install: 'npm install',

  overrides: ({ manifest }) => overridesUnder(manifest, ['overrides']),

  reference: () => widened,

  redirect({ project, editor, kept, version, hasBlanket, notes }) {
    const { manifest } = project;
    // The first rule that matches wins, and `*` leaves a spec as it is. The root's tarball matches any rule, and npm
    // refuses one that would change it.
    const first = Object.keys(manifest.get(['overrides']) ?? {}).find(isForRxjs);
    const asItIs = ['overrides', `rxjs@${version}`];
    if (manifest.get(asItIs) !== undefined) editor.remove(manifest, asItIs);
    editor.add(manifest, asItIs, '*', first);
    if (!hasBlanket) editor.set(manifest, ['overrides', 'rxjs@7.x'], widened);
    // npm 10 applies no override to a member of a workspace.
    for (const { manifest: member, path, spec } of kept) {
      const range = rangeOf(spec);
      if (member !== manifest && (range === null || !satisfies(version, range)))
        editor.set(member, path, widened);
    }
    unlockCopies(project.folder, editor, notes);
  },

  unlock: ({ folder }, isStale) => unlockStale(folder, isStale),
};

function isForRxjs(selector: string): boolean {
  return /^rxjs(@|$)/.test(selector);
}

function overridesUnder(file: SettingsFile, table: KeyPath): Override[] {
  return Object.entries(file.get(table) ?? {}).flatMap(([key, value]) => {
    const path = [...table, key];
    if (typeof value === 'object') return overridesUnder(file, path);
    // In a package's own table, a full stop stands for that package.
    const selectors = path.slice(1).filter((each) => each !== '.');
    return isForRxjs(selectors.at(-1)!) ? { file, path, isBlanket: selectors.join() === 'rxjs' } : [];
  });
}
