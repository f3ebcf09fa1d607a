import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { findChromium } from '../../../scripts/chromium.mjs';
import { type Entrant, field, withCounterparts } from './field.js';
import type { Clock } from './lanes/node.js';
import { type WorkloadName, workloads } from './workloads.js';

const allParts = [
  'size',
  'memory',
  'load',
  'applications',
  'async',
  'jobs',
  'state',
  'remote',
  'warm',
  'fresh',
  'inspector',
  'growth',
] as const;

export type Part = (typeof allParts)[number];

const usage = `npm run bench -- [options]

  --parts LIST       of ${allParts.join(', ')}
  --workloads LIST   of ${Object.keys(workloads).join(', ')}
  --contenders LIST  of ${field.map(({ id }) => id).join(', ')}
  --rounds N         for each part, in place of as many as fit in its share of the time
  --against FOLDER   a short run beside another checkout, which must be installed and built
  --cpu              counts CPU time in Node, which is steadier on a busy machine
  --write            puts the figures into README.md and docs/performance.md`;

function refuse(reason: string): never {
  console.error(`${reason}\n\n${usage}`);
  process.exit(2);
}

function parse() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;
  try {
    return parseArgs({
      options: {
        parts: text,
        workloads: text,
        contenders: text,
        rounds: text,
        against: text,
        cpu: flag,
        write: flag,
        help: flag,
      },
    }).values;
  } catch (error) {
    return refuse((error as Error).message);
  }
}

function chosen<T extends string>(list: string | undefined, all: readonly T[], usual = all): readonly T[] {
  const names = (list?.split(',') as T[]) ?? usual;
  for (const name of names) if (!all.includes(name)) refuse(`There is no "${name}".`);
  return names;
}

export interface Options {
  parts: readonly Part[];
  names: readonly WorkloadName[];
  entrants: Entrant[];
  rounds: number | undefined;
  clock: Clock;
  write: boolean;
}

export function readOptions(): Options {
  const { against, cpu, help, write = false, ...lists } = parse();
  if (help) {
    console.log(usage);
    process.exit(0);
  }
  const rounds = lists.rounds === undefined ? undefined : Number(lists.rounds);
  if (rounds !== undefined && !(Number.isInteger(rounds) && rounds >= 1))
    refuse('--rounds takes a positive integer.');
  if (write && (cpu || against || lists.workloads || lists.contenders))
    refuse('--write takes whole tables of this checkout, timed by the clock.');

  const checkout = against && resolve(process.env.INIT_CWD ?? '.', against);
  if (checkout && !existsSync(`${checkout}/packages/core/dist`))
    refuse(`${checkout} is not a built checkout.`);
  const ids = chosen(
    lists.contenders,
    field.map(({ id }) => id),
    checkout ? ['weirx'] : undefined,
  );
  const entrants = field.filter(({ id }) => ids.includes(id));
  const parts = chosen(
    lists.parts,
    allParts,
    checkout || lists.workloads ? ['applications', 'async', 'warm'] : undefined,
  );
  const needsBrowser =
    entrants.some(({ host }) => host === 'Chromium') &&
    parts.some((part) => ['applications', 'async'].includes(part));
  if (needsBrowser && !findChromium())
    refuse('Chromium is not on the PATH. Set CHROMIUM, or leave it out of --contenders.');
  return {
    parts,
    names: chosen(lists.workloads, Object.keys(workloads) as WorkloadName[]),
    entrants: checkout ? withCounterparts(entrants, checkout) : entrants,
    rounds,
    clock: cpu ? 'cpu' : 'wall',
    write,
  };
}
