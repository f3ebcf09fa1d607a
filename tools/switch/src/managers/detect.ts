import type { Project } from '../project.js';
import { Refusal } from '../refusal.js';
import type { Manager } from './manager.js';
import { npm } from './npm.js';
import { pnpm } from './pnpm.js';
import { yarnClassic, yarnModern } from './yarn.js';

const lockfiles = {
  npm: npm.lockfiles,
  pnpm: pnpm.lockfiles,
  yarn: yarnClassic.lockfiles,
  bun: ['bun.lock', 'bun.lockb'],
  deno: ['deno.lock'],
};
const settingsFiles = { pnpm: ['pnpm-workspace.yaml'], yarn: ['.yarnrc.yml', '.yarnrc'] };

/** The package manager that was asked for, else the one that the project names, else the one whose files it has. */
export function managerOf(project: Project, asked?: string, lastUsed?: string): Manager {
  const { manifest, folder } = project;
  const [declared, version] = String(manifest.get(['packageManager']) ?? '').split('@');
  const name =
    asked ??
    (declared || manifest.get(['devEngines', 'packageManager', 'name'])) ??
    byFiles(project, lockfiles, lastUsed) ??
    lastUsed ??
    byFiles(project, settingsFiles) ??
    'npm';

  if (name === 'npm') return npm;
  if (name === 'pnpm') return pnpm;
  if (name !== 'yarn') throw new Refusal(`This command knows npm, pnpm and yarn, and not ${name}.`);
  if (declared === 'yarn' && version) return version.startsWith('1.') ? yarnClassic : yarnModern;
  const lock = folder.text('yarn.lock').text?.trim();
  return (lock ? /^__metadata:/m.test(lock) : folder.has('.yarnrc.yml')) ? yarnModern : yarnClassic;
}

function byFiles(
  { folder }: Project,
  filesByManager: Record<string, string[]>,
  lastUsed?: string,
): string | undefined {
  const found = Object.entries(filesByManager).flatMap(([manager, names]) => {
    const name = names.find((each) => folder.has(each));
    return name ? { manager, name } : [];
  });
  if (found.some(({ manager }) => manager === lastUsed)) return lastUsed;
  if (found.length > 1) {
    throw new Refusal(
      `${folder.root} has ${found.map(({ name }) => name).join(' and ')}. ` +
        'Say which is in use, with --manager npm, pnpm or yarn.',
    );
  }
  return found[0]?.manager;
}
