// A `file:` dependency in a package that is published is one that its users cannot install.
import type { Dependency, Project } from './project.js';

/** What the package at the project's root is. */
export const kinds = ['application', 'library'] as const;
export type Kind = (typeof kinds)[number];

const libraryFields = [
  ['bin'],
  ['exports'],
  ['files'],
  ['module'],
  ['peerDependencies'],
  ['publishConfig'],
  ['types'],
  ['typings'],
  ['scripts', 'prepack'],
  ['scripts', 'prepublishOnly'],
];

export function canBePublished(manifest: Dependency['manifest']): boolean {
  return !manifest.get(['private']) && Boolean(manifest.get(['name']) && manifest.get(['version']));
}

/** Many an application is not marked private, so it takes more than that to be a library. */
export function guessKind({ manifest, folder }: Project): Kind {
  if (!canBePublished(manifest)) return 'application';
  if (libraryFields.some((path) => manifest.get(path)) || folder.has('.npmignore')) return 'library';
  const { start, test } = manifest.get(['scripts']) ?? {};
  // `npm init` writes a `main` for everyone, along with this script.
  const isAsInitLeftIt = manifest.get(['main']) === 'index.js' && /no test specified/.test(test);
  return manifest.get(['main']) && !start && !isAsInitLeftIt ? 'library' : 'application';
}

/** Whether others install this dependency from a registry, so that it has to stay as it is. */
export function isPublished({ manifest, section, spec }: Dependency, project: Project, kind: Kind): boolean {
  if (section === 'devDependencies' || /^file:|\.tgz$/.test(spec)) return false;
  return manifest === project.manifest ? kind === 'library' : canBePublished(manifest);
}

/** Tells the owner of a package that can be published what it was taken for. */
export function notesOnKind({ manifest }: Project, kind: Kind): string[] {
  if (!canBePublished(manifest)) return [];
  if (kind === 'application') {
    return [
      'This was switched as an application: nobody could install it from a registry. ' +
        'If you publish it, run this command again with --as library.',
    ];
  }
  return [
    'This was switched as a library: its users still get RxJS, and the drop-in is a development dependency. ' +
      'If you deploy it instead, run this command again with --as application.',
    ...(manifest.get(['files'])
      ? []
      : ['List vendor/weirx in .npmignore, or it is published with the package.']),
  ];
}
