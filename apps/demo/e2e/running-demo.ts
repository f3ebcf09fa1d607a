import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));

export const until = (condition) => vi.waitFor(condition, { timeout: 30_000, interval: 20 });

/** Starts the built program, as a user would. */
export function launch(...args) {
  const child = spawn(process.execPath, [main, ...args]);
  onTestFinished(() => void child.kill('SIGKILL'));
  let err = '';
  child.stderr.on('data', (chunk) => (err += chunk));
  const ended = Promise.all([text(child.stdout), once(child, 'close')]).then(([out, [code]]) => ({
    out,
    err,
    code,
  }));
  return {
    child,
    ended,
    /** Waits until standard error matches, and returns the match. */
    says: (pattern) => vi.waitUntil(() => pattern.exec(err)?.[0], { timeout: 30_000, interval: 20 }),
    interrupt: () => (child.kill('SIGINT'), ended),
  };
}

export async function serving(...args) {
  const demo = launch('--serve', '0', ...args);
  await demo.says(/Following/);
  return { ...demo, url: await demo.says(/http:\S+/) };
}
