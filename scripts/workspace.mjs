// Gets a machine that has only Node and npm ready to run the workspace's tools.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const toolsFolder = join(root, '.tools');
const toolsBin = join(toolsFolder, 'node_modules', '.bin');
// npm's and pnpm's launchers are batch files on Windows, which only a shell can start.
const shell = process.platform === 'win32';

process.env.PATH = [join(root, 'node_modules', '.bin'), process.env.PATH, toolsBin].join(delimiter);
process.env.TURBO_TELEMETRY_DISABLED = '1';

/** Runs a command at the root, and exits if it fails. A quiet one shows its output only then. */
export function run(command, args, { quiet = false } = {}) {
  const stdio = quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit';
  const result = spawnSync(command, args, { cwd: root, shell, stdio, encoding: 'utf8' });
  if (result.status === 0) return;
  process.stderr.write(`${result.stdout ?? ''}${result.stderr ?? ''}${result.error?.message ?? ''}\n`);
  process.exit(result.status ?? 1);
}

/** The script's arguments, less the `--` that pnpm passes on and npm swallows. */
export function userArguments() {
  return process.argv.slice(2).filter((argument) => argument !== '--');
}

function hasPnpm() {
  const { stdout } = spawnSync('pnpm', ['--version'], { cwd: root, shell, encoding: 'utf8' });
  return Number.parseInt(stdout, 10) >= 10;
}

export function install() {
  if (!existsSync(join(root, 'node_modules'))) console.error('Installing the workspace…');
  // A habitual `npm install` leaves this, and turbo refuses a workspace with two lockfiles.
  rmSync(join(root, 'package-lock.json'), { force: true });
  if (!hasPnpm()) {
    if (!existsSync(toolsBin)) {
      run('npm', ['install', '--prefix', '.tools', '--no-audit', '--no-fund', 'pnpm@10'], { quiet: true });
    }
    process.env.PATH = toolsBin + delimiter + process.env.PATH;
  }
  run('pnpm', ['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'], { quiet: true });
}
