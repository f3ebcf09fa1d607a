// Builds every published package and packs it as weirx-NAME-VERSION.tgz, into the folder given or tarballs/.
import { readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { packInto } from './tarballs.mjs';
import { install, root, userArguments } from './workspace.mjs';

const [given] = userArguments();
const folder = given ? resolve(process.env.INIT_CWD ?? '.', given) : join(root, 'tarballs');

install();
const files = packInto(folder);
// Only in its own folder: there a pattern such as weirx-core-*.tgz must match one version.
for (const name of given ? [] : readdirSync(folder)) {
  if (/^weirx-[a-z]+-\d.*\.tgz$/.test(name) && !files.includes(join(folder, name)))
    rmSync(join(folder, name));
}
console.log(files.join('\n'));
