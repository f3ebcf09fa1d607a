// Builds every published package and packs it as weirx-NAME-VERSION.tgz, into the folder given or tarballs/.
import { readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { packInto } from './tarballs.mjs';
import { install, root, userArguments } from './workspace.mjs';

const [given] = userArguments();
const folder = given ? resolve(process.env.INIT_CWD ?? '.', given) : join(root, 'tarballs');

install();
const files = packInto(folder);
// A pattern such as weirx-core-*.tgz must match one version. But in a project's folder the old one may be in use.
const others = readdirSync(folder)
  .filter((name) => /^weirx-[a-z]+-\d.*\.tgz$/.test(name))
  .map((name) => join(folder, name))
  .filter((file) => !files.includes(file));
if (!given) for (const file of others) rmSync(file);
else if (others.length > 0)
  console.error(`Remove these other versions before you install by a pattern:\n${others.join('\n')}\n`);
console.log(files.join('\n'));
