import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { bundles, gzippedSize } from './bundle-size.js';
import { chart } from './chart.js';
import { type ContenderId, field, type Mode } from './field.js';
import { growthCases } from './growth-cases.js';
import { probe, race, steadyProbe, type Table } from './race.js';
import { figure, leadOverRxjs, markdownTable, peersAhead, speedTable } from './report.js';
import { median } from './statistics.js';
import { type WorkloadName, workloads } from './workloads.js';

const allParts = ['warm', 'fresh', 'memory', 'growth', 'size'];
const usage = `npm run bench -- [options]

  --parts LIST       of ${allParts.join(', ')}
  --workloads LIST   of ${Object.keys(workloads).join(', ')}
  --contenders LIST  of ${field.map(({ id }) => id).join(', ')}
  --rounds N         processes for each figure (3)
  --chart FILE       writes the warm results as SVG`;

const text = { type: 'string' } as const;
const { values: options } = parseArgs({
  options: {
    parts: text,
    workloads: text,
    contenders: text,
    rounds: text,
    chart: text,
    help: { type: 'boolean' },
  },
});

function quit(status: number): never {
  console.error(usage);
  process.exit(status);
}

function chosen<T extends string>(list: string | undefined, all: T[]): T[] {
  const names = (list?.split(',') ?? all) as T[];
  return names.every((name) => all.includes(name)) ? names : quit(2);
}

if (options.help) quit(0);
const rounds = Number(options.rounds ?? 3);
if (!(rounds >= 1)) quit(2);
const parts = chosen(options.parts, allParts);
const names = chosen(options.workloads, Object.keys(workloads) as WorkloadName[]);
const contenders = chosen<ContenderId>(
  options.contenders,
  field.map(({ id }) => id),
);

function section(title: string, rows: string[][]): void {
  console.log(`\n## ${title}\n\n${markdownTable(rows)}`);
}

function reportSpeed(mode: Mode): void {
  const table: Table = new Map();
  for (const name of names) {
    if (process.stderr.isTTY) process.stderr.write(`${mode}: ${name}…\x1b[K\r`);
    table.set(name, race(name, mode, contenders, rounds));
  }
  console.log(`\n## In a ${mode} process\n\n${speedTable(table)}\n`);
  for (const { id, title } of field.slice(0, 3)) {
    const lead = leadOverRxjs(table, id);
    if (lead) console.log(`- ${title}: ${figure(lead)} times as fast as RxJS, as a geometric mean`);
  }
  console.log(`- Peers ahead of weirx: ${peersAhead(table).join('; ') || 'none'}`);
  if (mode === 'warm' && options.chart)
    writeFileSync(resolve(process.env.INIT_CWD ?? '.', options.chart), chart(table));
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}, ${rounds} rounds`);
for (const mode of ['warm', 'fresh'] as const) if (parts.includes(mode)) reportSpeed(mode);

if (parts.includes('memory')) {
  const rows = field
    .filter(({ id }) => ['weirx', 'drop-in', 'rxjs'].includes(id))
    .map(({ id, title }) => [title, String(Math.round(probe<number>('memory', [id])!))]);
  section('A live subscription through three operators', [['Library', 'Bytes'], ...rows]);
}

if (parts.includes('growth')) {
  const rows = Object.keys(growthCases).map((name) => {
    const multiples = Array.from(
      { length: rounds },
      () => steadyProbe<{ multiple: number; yardstick: number }>('growth', [name], 120)?.multiple ?? Infinity,
    );
    return [name, `${figure(median(multiples))}×`];
  });
  section('Ten times the work', [['100,000 to 1,000,000', 'Time'], ...rows]);
}

if (parts.includes('size')) {
  const rows = [['Imports', 'weirx', '`@weirx/rxjs`', 'RxJS']];
  for (const bundle of bundles) {
    const sizes = await Promise.all(
      [undefined, '@weirx/rxjs', 'rxjs'].map((library) => gzippedSize(bundle.names, library)),
    );
    rows.push([bundle.names.map((name) => `\`${name}\``).join(', '), ...sizes.map(String)]);
  }
  section('Bytes bundled, minified and gzipped', rows);
}
