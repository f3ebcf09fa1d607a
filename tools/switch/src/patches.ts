import { globSync } from 'tinyglobby';
import type { Project } from './project.js';
import { Refusal } from './refusal.js';
import { excludes7 } from './specs.js';

interface Patch {
  /** The versions of RxJS that it is for, if it says. */
  range?: string;
  where: string;
}

/** A patch cannot apply to the drop-in's files: the install would fail, or go on without what the patch mends. */
export function refuseIfPatched(project: Project): void {
  const patch = [...pnpmPatches(project), ...yarnPatches(project), ...patchFiles(project)].find(
    ({ range }) => !excludes7(range),
  );
  if (!patch) return;
  throw new Refusal(
    `${project.folder.root} patches RxJS, in ${patch.where}. The drop-in has other files, so the patch cannot ` +
      'apply to it. Remove the patch if you can do without it, and run this command again.',
  );
}

function pnpmPatches({ manifest, folder }: Project): Patch[] {
  return [
    { file: manifest, path: ['pnpm', 'patchedDependencies'] },
    { file: folder.settings('pnpm-workspace.yaml'), path: ['patchedDependencies'] },
  ].flatMap(({ file, path }) =>
    Object.keys(file.get(path) ?? {})
      .filter((key) => /^rxjs(@|$)/.test(key))
      .map((key) => ({ range: key.split('@')[1], where: `${path.join('.')} of ${folder.nameOf(file)}` })),
  );
}

function yarnPatches(project: Project): Patch[] {
  return [...project.dependencies(), ...project.dependencies(['resolutions'])].flatMap(
    ({ manifest, section, spec }) => {
      const patched = /^patch:rxjs@(?:npm(?::|%3A))?([^#]*)/.exec(spec);
      const range = patched?.[1].replace(/%([\da-f]{2})/gi, (_, code) =>
        String.fromCharCode(parseInt(code, 16)),
      );
      return patched ? { range, where: `${section} of ${project.folder.nameOf(manifest)}` } : [];
    },
  );
}

/** Those of patch-package, which names them `rxjs+7.8.1.patch`, or `parent++rxjs+7.8.1.patch`. */
function patchFiles({ manifest, members, folder }: Project): Patch[] {
  return [manifest, ...members].flatMap((each) => {
    const scripts = Object.values(each.get(['scripts']) ?? {}).join('\n');
    const patches = /patch-package.*--patch-dir[ =]['"]?([^\s'"]+)/.exec(scripts)?.[1] ?? 'patches';
    const home = folder.nameOf(each).replace(/package\.json$/, '');
    return globSync(`${home}${patches}/**/{,*++}rxjs+*.patch`, { cwd: folder.root }).map((where) => ({
      range: /rxjs\+(\d+)[^/]*$/.exec(where)?.[1],
      where,
    }));
  });
}
