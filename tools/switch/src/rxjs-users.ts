import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Manager } from './managers/manager.js';
import { type Dependency, installedSections, type Project } from './project.js';
import { Refusal } from './refusal.js';
import { allows7, excludes7, isDropIn, needs7 } from './specs.js';

export interface RxjsUsers {
  on7: Dependency[];
  /** Members of the workspace that stay on another version. */
  others: Dependency[];
}

/** Sorts the project's own dependencies on RxJS, and refuses a project that is not on RxJS 7. */
export function rxjsUsers(project: Project, manager: Manager): RxjsUsers {
  const all = project
    .dependencies([...installedSections, 'peerDependencies'])
    .filter(({ name }) => name === 'rxjs');
  // A peer range says what a library's users may have. What it installs for itself says what it is on.
  const users = all.filter(
    ({ manifest, section }) =>
      section !== 'peerDependencies' || installedSections.every((each) => !manifest.get([each, 'rxjs'])),
  );
  if (users.length === 0) throw new Refusal(`${project.manifest.path} does not depend on rxjs.`);

  const on7 = users.filter((user) => isOn7(user, project, manager));
  const others = users.filter((user) => !on7.includes(user));
  const obstacle =
    on7.length === 0 ? others[0] : others.find(({ manifest }) => manifest === project.manifest);
  if (obstacle) {
    const installed = installedVersion(obstacle, project);
    throw new Refusal(
      `${obstacle.manifest.path} asks for rxjs ${obstacle.spec}${installed ? `, and has ${installed}` : ''}. ` +
        'The drop-in replaces RxJS 7: move the project to that first.',
    );
  }
  return { on7, others };
}

function isOn7(user: Dependency, project: Project, manager: Manager): boolean {
  const spec = throughCatalog(user.spec, project);
  if (isDropIn(spec) || needs7(spec)) return true;
  if (excludes7(spec)) return false;

  const installed = installedVersion(user, project);
  if (installed) return needs7(installed);
  // With nothing locked, an install would take the latest.
  if ((allows7(spec) || spec === 'latest') && !manager.lockfiles.some((name) => project.folder.has(name)))
    return true;
  throw new Refusal(
    `${user.manifest.path} asks for rxjs ${user.spec}, which may not be RxJS 7. ` +
      'Install the project first, or ask for ^7.0.0.',
  );
}

function throughCatalog(spec: string, { folder }: Project): unknown {
  const catalog = /^catalog:(.*)/.exec(spec)?.[1];
  if (catalog === undefined) return spec;
  const settings = folder.settings(folder.has('pnpm-workspace.yaml') ? 'pnpm-workspace.yaml' : '.yarnrc.yml');
  return settings.get(['catalogs', catalog || 'default', 'rxjs']) ?? settings.get(['catalog', 'rxjs']);
}

function installedVersion({ manifest }: Dependency, { folder }: Project): string | undefined {
  const path = [dirname(manifest.path), folder.root]
    .map((each) => join(each, 'node_modules/rxjs/package.json'))
    .find(existsSync);
  return path && JSON.parse(readFileSync(path, 'utf8')).version;
}
