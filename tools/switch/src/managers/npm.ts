import type { KeyPath, SettingsFile } from '../files/settings-file.js';
import type { Manager, Override } from './manager.js';

export const npm: Manager = {
  name: 'npm',
  lockfiles: ['package-lock.json', 'npm-shrinkwrap.json'],
  install: 'npm install',

  overrides: ({ manifest }) => overridesUnder(manifest, ['overrides']),

  // npm would look for a relative path beside each dependent.
  reference: () => '$rxjs',

  redirect({ project, editor, hasBlanket }) {
    if (!hasBlanket) editor.set(project.manifest, ['overrides', 'rxjs@7'], '$rxjs');
  },

  // npm keeps whatever is locked if its version fits, and the drop-in's fits.
  unlock({ folder }, isStale) {
    for (const file of this.lockfiles.filter((name) => folder.has(name)).map((name) => folder.text(name))) {
      const lock = JSON.parse(file.text!);
      const stale = Object.keys(lock.packages ?? {}).filter((path) =>
        isStale(lock.packages[path].resolved ?? ''),
      );
      if (stale.length === 0) continue;
      for (const path of stale) delete lock.packages[path];
      file.text = `${JSON.stringify(lock, null, file.indent)}\n`.replaceAll('\n', file.lineEnd);
    }
  },
};

function overridesUnder(file: SettingsFile, table: KeyPath): Override[] {
  return Object.entries(file.get(table) ?? {}).flatMap(([key, value]) => {
    const path = [...table, key];
    if (typeof value === 'object') return overridesUnder(file, path);
    // In a package's own table, a full stop stands for that package.
    const selectors = path.slice(1).filter((each) => each !== '.');
    return /^rxjs(@|$)/.test(selectors.at(-1)!) ? { file, path, isBlanket: selectors.join() === 'rxjs' } : [];
  });
}
