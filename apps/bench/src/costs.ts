// The parts of the benchmark that are not races: each gives the rows of a table.
import { applicationWorkloads } from './applications.js';
import { bundles, gzippedSize } from './bundle-size.js';
import { amount, bytes, multiple, quotient } from './cells.js';
import { field } from './field.js';
import { growthCases } from './growth-cases.js';
import { probe } from './probe.js';
import { column, type Rounds } from './rounds.js';

export function memory(): string[][] {
  const rows = field
    .filter(({ id }) => ['weirx', 'drop-in', 'rxjs'].includes(id))
    .map(({ id, title }) => [title, bytes(probe('memory', id))]);
  return [['Library', 'Bytes'], ...rows];
}

export async function load(rounds: Rounds): Promise<string[][]> {
  const ways = ['require', 'import'];
  const laps = await rounds.of(() =>
    ways.map((how) => ['@weirx/rxjs', 'rxjs'].map((name) => probe('load', name, how))),
  );
  const rows = ways.map((how, index) => {
    const [ours, theirs] = [0, 1].map((side) => column(column(laps, index), side));
    return [`\`${how}\``, amount(ours, 'ms'), amount(theirs, 'ms'), quotient(ours, theirs)];
  });
  return [['By', '`@weirx/rxjs`', 'RxJS', 'Times as long'], ...rows];
}

export async function inspector(rounds: Rounds): Promise<string[][]> {
  const slowdowns = await rounds.of(() => {
    const [on, off] = ['on', 'off'].map((state) => probe<number[]>('inspected', state));
    return on.map((ms, index) => ms / off[index]);
  });
  const rows = Object.values(applicationWorkloads).map(({ title }, index) => [
    title,
    multiple(column(slowdowns, index)),
  ]);
  return [['Workload', 'Times as long'], ...rows];
}

export async function growth(rounds: Rounds): Promise<string[][]> {
  const names = Object.keys(growthCases);
  const ratios = await rounds.of(() => names.map((name) => probe('growth', name)));
  return [
    ['100,000 to 1,000,000', 'Times as long'],
    ...names.map((name, index) => [name, multiple(column(ratios, index))]),
  ];
}

export async function size(): Promise<string[][]> {
  const rows = [['Imports', 'weirx', '`@weirx/rxjs`', 'RxJS']];
  for (const { names } of bundles) {
    const sizes = await Promise.all(
      [undefined, '@weirx/rxjs', 'rxjs'].map((library) => gzippedSize(names, library)),
    );
    rows.push([names.map((name) => `\`${name}\``).join(', '), ...sizes.map(bytes)]);
  }
  return rows;
}
