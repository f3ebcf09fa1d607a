import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { asyncWorkloads, logLine } from '../applications.js';
import type { Entrant } from '../field.js';
import { remote, type RemoteLane, v8Flags } from './lane.js';

export type Clock = 'wall' | 'cpu';

let log: string | undefined;

function writeLog(): string {
  const folder = mkdtempSync(join(tmpdir(), 'weirx-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const file = join(folder, 'access.log');
  writeFileSync(
    file,
    Array.from({ length: asyncWorkloads.lines.size }, (_, id) => `${logLine(id)}\n`).join(''),
  );
  return file;
}

export function nodeLane({ id, contender, checkout = '' }: Entrant, clock: Clock): RemoteLane {
  const child = fork(
    new URL('node-child.js', import.meta.url),
    [contender, clock, (log ??= writeLog()), checkout],
    {
      execArgv: v8Flags,
    },
  );
  const exited = once(child, 'exit');
  return remote(
    async (method, argument) => {
      const died = exited.then(() => Promise.reject(new Error(`${id}: its process ended during ${method}`)));
      child.send([method, argument]);
      const [{ result }] = await Promise.race([once(child, 'message'), died]);
      return result;
    },
    async () => {
      child.kill('SIGKILL');
      await exited;
    },
  );
}
