// Builds every published package and packs it as weirx-NAME-VERSION.tgz, into the folder given or tarballs/.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { install, root, run, userArguments } from './workspace.mjs';

const [given] = userArguments();
const folder = given ? resolve(process.env.INIT_CWD ?? '.', given) : join(root, 'tarballs');
const tarballs = () => readdirSync(folder).filter((file) => /^weirx-[a-z]+-\d.*\.tgz$/.test(file));

install();
run('turbo', ['run', 'build', '--filter=./packages/*'], { quiet: true });
mkdirSync(folder, { recursive: true });
// Only in its own folder: there a pattern such as weirx-core-*.tgz must match one version.
if (!given) for (const file of tarballs()) rmSync(join(folder, file));
// pnpm, unlike npm, turns `workspace:` ranges into versions and adds the root's LICENSE.
run('pnpm', ['--filter=./packages/*', 'pack', '--pack-destination', folder], { quiet: true });
for (const file of tarballs()) console.log(join(folder, file));
