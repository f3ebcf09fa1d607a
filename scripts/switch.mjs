// Installs, builds and runs tools/switch, and packs for it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packInto } from './tarballs.mjs';
import { install, run, userArguments } from './workspace.mjs';

function pack() {
  console.error('Building and packing…');
  const scratch = mkdtempSync(join(tmpdir(), 'weirx-pack-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  return packInto(scratch);
}

install();
run('turbo', ['run', 'build', '--filter=@weirx/switch'], { quiet: true });
const { runCommand } = await import('../tools/switch/dist/command.js');
const { code, text } = runCommand(userArguments(), {
  cwd: process.env.INIT_CWD ?? '.',
  env: process.env,
  pack,
});
console[code === 0 ? 'log' : 'error'](text);
process.exitCode = code;
