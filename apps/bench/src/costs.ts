// The parts of the benchmark that are not races: each gives the rows of a table.
import { applicationWorkloads } from './applications.js';
import { bundles, gzippedSize } from './bundle-size.js';
import { field } from './field.js';
import { growthCases } from './growth-cases.js';
import { probe } from './probe.js';
import { figure, times } from './report.js';
import { median } from './statistics.js';

export function memory(): string[][] {
  const rows = field
    .filter(({ id }) => ['weirx', 'drop-in', 'rxjs'].includes(id))
    .map(({ id, title }) => [title, String(Math.round(probe('memory', id)))]);
  return [['Library', 'Bytes'], ...rows];
}

export function load(rounds: number): string[][] {
  const rows = ['require', 'import'].map((how) => {
    const pairs = Array.from({ length: rounds * 3 }, () =>
      ['@weirx/rxjs', 'rxjs'].map((name) => probe('load', name, how)),
    );
    const [ours, theirs] = [0, 1].map((column) => median(pairs.map((pair) => pair[column])));
    return [`\`${how}\``, `${figure(ours)} ms`, `${figure(theirs)} ms`, times(ours / theirs)];
  });
  return [['By', '`@weirx/rxjs`', 'RxJS', 'Ratio'], ...rows];
}

export function inspector(rounds: number): string[][] {
  const rows = Object.entries(applicationWorkloads).map(([name, { title }]) => {
    const slowdown = (): number => probe('inspected', name, 'on') / probe('inspected', name, 'off');
    return [title, times(median(Array.from({ length: rounds }, slowdown)))];
  });
  return [['Workload', 'Time'], ...rows];
}

export function growth(rounds: number): string[][] {
  const rows = Object.keys(growthCases).map((name) => [
    name,
    times(median(Array.from({ length: rounds }, () => probe('growth', name)))),
  ]);
  return [['100,000 to 1,000,000', 'Time'], ...rows];
}

export async function size(): Promise<string[][]> {
  const rows = [['Imports', 'weirx', '`@weirx/rxjs`', 'RxJS']];
  for (const { names } of bundles) {
    const sizes = await Promise.all(
      [undefined, '@weirx/rxjs', 'rxjs'].map((library) => gzippedSize(names, library)),
    );
    rows.push([names.map((name) => `\`${name}\``).join(', '), ...sizes.map(String)]);
  }
  return rows;
}
