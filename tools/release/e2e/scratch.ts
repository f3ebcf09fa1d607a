import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** A folder outside the checkout, where nothing of the workspace can be resolved. */
export const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'weirx-')));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** The environment less what the package manager that started us added about this workspace. */
export const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_PATH|NODE_ENV|INIT_CWD|VITEST.*|npm_(package|lifecycle|config_(local_prefix|user_agent)).*)$/.test(
        name,
      ),
  ),
);

export async function attempt(cwd, [command, ...args], env = userEnvironment) {
  const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const [[code], out, errors] = await Promise.all([
    once(child, 'exit'),
    text(child.stdout),
    text(child.stderr),
  ]);
  return { code, out, errors };
}

/** Gives what a command printed, or throws all of it if the command failed. */
export async function run(cwd, command, env?) {
  const { code, out, errors } = await attempt(cwd, command, env);
  if (code !== 0) throw new Error(`${command.join(' ')} ended with ${code}\n${out}${errors}`);
  return out.trim();
}

/** Makes an empty application. */
export function project(name, manifest = {}) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'app', private: true, ...manifest }));
  return folder;
}

/** The packages in a project's node_modules. */
export function installedIn(folder) {
  const list = (...path) =>
    readdirSync(join(folder, 'node_modules', ...path)).filter((name) => name[0] !== '.');
  return list()
    .flatMap((name) => (name[0] === '@' ? list(name).map((member) => `${name}/${member}`) : name))
    .sort();
}
