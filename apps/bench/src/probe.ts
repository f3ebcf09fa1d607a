import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a script of `probes/` in a process of its own, and gives what it printed. */
export function probe<T = number>(script: string, ...args: string[]): T {
  const path = fileURLToPath(new URL(`probes/${script}.js`, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', path, ...args], { encoding: 'utf8' }));
}
