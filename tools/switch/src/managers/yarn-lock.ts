import { parseSyml } from '@yarnpkg/parsers';
import type { Project } from '../project.js';
import { Refusal } from '../refusal.js';

/** A package at one version, or a member of the workspace. */
export interface Installed {
  name: string;
  dependencies: Record<string, string>;
  /** Those that depend on it. Null stands for the root. */
  dependents: (Installed | null)[];
}

export interface YarnLock {
  packages: Installed[];
  /** The project's own dependencies that are not locked yet, so that what they need is unknown. */
  unknown: string[];
}

/** Reads the lockfile of any version of Yarn. */
export function readYarnLock(project: Project): YarnLock {
  // An entry that serves several ranges is one object under several keys.
  const byEntry = new Map<object, Installed>();
  const byDescriptor = new Map<string, Installed>();
  for (const [key, entry] of Object.entries(parse(project))) {
    const name = /^@?[^@]+(?=@)/.exec(key)?.[0];
    if (!name || key.includes('@workspace:')) continue;
    const dependencies = { ...entry.dependencies, ...entry.optionalDependencies };
    if (!byEntry.has(entry)) byEntry.set(entry, { name, dependencies, dependents: [] });
    for (const descriptor of key.split(', ')) byDescriptor.set(descriptor, byEntry.get(entry)!);
  }
  for (const dependent of byEntry.values()) {
    for (const [name, range] of Object.entries(dependent.dependencies)) {
      byDescriptor.get(`${name}@${range}`)?.dependents.push(dependent);
    }
  }

  const members = new Map(
    project.members.map((manifest): [object, Installed] => [
      manifest,
      { name: manifest.get(['name']), dependencies: {}, dependents: [null] },
    ]),
  );
  const packages = [...byEntry.values(), ...members.values()];
  const unknown = new Set<string>();
  for (const { manifest, name, spec } of project.dependencies()) {
    const member = members.get(manifest) ?? null;
    if (member) member.dependencies[name] = spec;
    byDescriptor.get(`${name}@${spec}`)?.dependents.push(member);
    if (!packages.some((each) => each.name === name)) unknown.add(name);
  }
  return { packages, unknown: [...unknown] };
}

function parse({ folder }: Project): Record<string, any> {
  const { path, text } = folder.text('yarn.lock');
  try {
    return parseSyml(text ?? '');
  } catch (error) {
    throw new Refusal(`${path} cannot be read. Run yarn install to mend it. ${(error as Error).message}`);
  }
}
