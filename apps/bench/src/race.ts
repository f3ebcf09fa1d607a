import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { ContenderId, Mode } from './field.js';
import type { Timing } from './stopwatch.js';
import type { WorkloadName } from './workloads.js';

export const patienceSeconds = 20;

/** Milliseconds in each round. `Infinity` is a process that ran out of patience. */
export type Row = Map<ContenderId, number[]>;
export type Table = Map<WorkloadName, Row>;

/** Runs a script of `probes/` in a process of its own. Gives what it printed, or `undefined` if it took too long. */
export function probe<T>(script: string, args: string[], seconds = patienceSeconds): T | undefined {
  const path = fileURLToPath(new URL(`probes/${script}.js`, import.meta.url));
  const child = spawnSync(process.execPath, ['--expose-gc', path, ...args], {
    encoding: 'utf8',
    timeout: seconds * 1000,
  });
  if ((child.error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT') return undefined;
  if (child.status !== 0) throw new Error(`${script} ${args.join(' ')} failed:\n${child.stderr}`);
  return JSON.parse(child.stdout);
}

const attempts = 4;
const tolerance = 1.2;
const bestYardsticks = new Map<string, number>();

/**
 * `probe`, repeated while its yardstick shows that the machine was in a slow spell. The choice among the attempts
 * never looks at the time that was measured, so it favours no contender.
 */
export function steadyProbe<T extends Pick<Timing, 'yardstick'>>(
  script: string,
  args: string[],
  seconds?: number,
): T | null | undefined {
  let steadiest: T | undefined;
  for (let attempt = 0; attempt < attempts; attempt++) {
    const result = probe<T | null>(script, args, seconds);
    if (!result) return steadiest ?? result;
    if (!steadiest || result.yardstick < steadiest.yardstick) steadiest = result;
    const best = Math.min(bestYardsticks.get(script) ?? Infinity, result.yardstick);
    bestYardsticks.set(script, best);
    if (result.yardstick <= best * tolerance) break;
  }
  return steadiest;
}

/** Times the contenders in turns, so that a slow spell of the machine falls on all alike. */
export function race(name: WorkloadName, mode: Mode, contenders: ContenderId[], rounds: number): Row {
  const row: Row = new Map();
  const running = new Set(contenders);
  const checksums = new Map<number, ContenderId>();
  for (let round = 0; round < rounds; round++) {
    for (const id of running) {
      const result = steadyProbe<Timing & { checksums: number[] }>('speed', [id, name, mode]);
      if (!result) running.delete(id);
      if (result !== null) row.set(id, [...(row.get(id) ?? []), result?.ms ?? Infinity]);
      for (const checksum of result?.checksums ?? []) checksums.set(checksum, id);
    }
  }
  if (checksums.size > 1) {
    throw new Error(
      `${name}: the results differ: ${[...checksums].map(([sum, id]) => `${id} ${sum}`).join(', ')}`,
    );
  }
  return row;
}
