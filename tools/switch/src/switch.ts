import { dirname, posix, relative, sep } from 'node:path';
import { Editor, revert } from './edits.js';
import type { SettingsFile } from './files/settings-file.js';
import { readJournal, writeJournal } from './journal.js';
import { managerOf } from './managers/detect.js';
import type { Manager } from './managers/manager.js';
import { type Outcome, save } from './outcome.js';
import { refuseIfPatched } from './patches.js';
import { type Dependency, openProject, type Project } from './project.js';
import { guessKind, isPublished, type Kind, notesOnKind } from './publishing.js';
import { Refusal } from './refusal.js';
import { repack } from './repack.js';
import { rxjsUsers } from './rxjs-users.js';
import { allows7, excludes7, isDropIn, rangeOf, vendorFolder } from './specs.js';
import { dropInName, fileNameOf, withPeers } from './tarballs.js';

/** What the command line says of a project. */
export interface Asked {
  manager?: string;
  kind?: Kind;
}

/** Switches the project at `path` to the drop-in, or upgrades it. `pack` is called only for one that can be switched. */
export function switchProject(path: string, pack: () => string[], asked: Asked): Outcome {
  const project = openProject(path);
  const journal = readJournal(project.folder);
  // An upgrade starts from the project as it was, so that one undo takes back every run.
  if (journal) revert(project.folder, journal.edits);
  const manager = managerOf(project, asked.manager, journal?.manager);
  const statedKind = asked.kind ?? journal?.kind;
  const kind = statedKind ?? guessKind(project);
  refuseIfPatched(project);
  const { on7, others } = rxjsUsers(project, manager);
  refuseIfForcedOff7(project, manager);
  if (kind === 'library') refuseIfShrinkwrapped(project);

  const natives = project.dependencies().filter(({ name }) => name.startsWith('@weirx/'));
  const packed = pack().map((file) => repack(file, manager.needsPeersAsDependencies));
  const tarballs = withPeers([dropInName, ...natives.map(({ name }) => name)], packed);
  const specIn = (manifest: SettingsFile, name: string): string => {
    const toRoot = relative(dirname(manifest.path), project.folder.root).replaceAll(sep, '/');
    const tarball = tarballs.find((each) => each.name === name)!;
    return `file:${toRoot || '.'}/${posix.join(vendorFolder, fileNameOf(tarball))}`;
  };

  const editor = new Editor(project.folder);
  const { manifest } = project;
  const dropIn = specIn(manifest, dropInName);
  const section = kind === 'library' ? 'devDependencies' : sectionFor(project, on7);
  const stays = (dependency: Dependency): boolean => isPublished(dependency, project, kind);
  const installed = on7.filter((each) => each.section !== 'peerDependencies');
  // An override reaches a member's plain range, so there is no need to touch one.
  const kept = installed.filter(
    (user) => stays(user) || (user.manifest !== manifest && rangeOf(user.spec) !== null),
  );
  // Whatever of weirx the project already has moves to this build too, so that there is one engine.
  const vendored = natives.filter(({ name }) => tarballs.some((each) => each.name === name));
  const moved = [
    ...installed.filter((user) => !kept.includes(user)),
    ...vendored.filter((each) => !stays(each)),
  ];
  for (const each of moved) {
    editor.set(
      each.manifest,
      each.path,
      specIn(each.manifest, each.name === 'rxjs' ? dropInName : each.name),
    );
  }

  const peerNames = [
    ...tarballs.flatMap((each) => each.peers),
    ...vendored.filter(stays).map(({ name }) => name),
  ];
  const peers = new Map(peerNames.sort().map((name) => [name, specIn(manifest, name)]));
  for (const [name, spec] of [['rxjs', dropIn], ...peers]) {
    const isThere = moved.some((each) => each.manifest === manifest && each.name === name);
    if (!isThere) editor.set(manifest, [section, name], spec);
  }

  const notes = [
    ...notesOnKind(project, kind),
    ...others.map(({ manifest, spec }) => `${project.folder.nameOf(manifest)} stays on rxjs ${spec}.`),
  ];
  const hasBlanket = adoptOverrides(project, manager, editor, dropIn, on7);
  const { version } = tarballs.find(({ name }) => name === dropInName)!;
  manager.redirect({ project, editor, dropIn, peers, kept, others, version, hasBlanket, notes });

  writeJournal(project.folder, { manager: manager.name, kind: statedKind, edits: editor.edits });
  return save(project, manager, tarballs, notes);
}

function refuseIfForcedOff7(project: Project, manager: Manager): void {
  for (const { file, path, isBlanket } of manager.overrides(project)) {
    if (isBlanket && excludes7(file.get(path))) {
      throw new Refusal(
        `${file.path} forces rxjs ${file.get(path)} in ${path.join('.')}. The drop-in replaces RxJS 7.`,
      );
    }
  }
}

function refuseIfShrinkwrapped({ folder }: Project): void {
  if (!folder.has('npm-shrinkwrap.json')) return;
  throw new Refusal(
    `${folder.root} would publish the paths of the tarballs in its npm-shrinkwrap.json, and nobody could install it. ` +
      'Rename that to package-lock.json or, if the package is not published, pass --as application.',
  );
}

/** The table of the root's package.json that gets the drop-in and its peers. */
function sectionFor({ manifest }: Project, on7: Dependency[]): string {
  const installed = on7.filter(({ section }) => section !== 'peerDependencies');
  const own = installed.find((each) => each.manifest === manifest);
  if (own) return own.section;
  return installed.some(({ section }) => section !== 'devDependencies') ? 'dependencies' : 'devDependencies';
}

/** Leads the project's own overrides to the drop-in where they force RxJS 7, and tells whether one now holds for all. */
function adoptOverrides(
  project: Project,
  manager: Manager,
  editor: Editor,
  dropIn: string,
  on7: Dependency[],
): boolean {
  const wasSwitchedByHand = on7.some(({ spec }) => isDropIn(spec));
  let hasBlanket = false;
  for (const { file, path, isBlanket } of manager.overrides(project)) {
    const spec = file.get(path);
    if (isBlanket && wasSwitchedByHand) {
      // It was only there for the switch, and catches dependencies that need RxJS 6 as well.
      editor.remove(file, path);
    } else if (isBlanket || allows7(spec) || isDropIn(spec)) {
      editor.set(file, path, manager.reference(dropIn));
      hasBlanket ||= isBlanket;
    }
  }
  return hasBlanket;
}
