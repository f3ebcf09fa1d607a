import { type ContenderId, field } from './field.js';
import { patienceSeconds, type Row, type Table } from './race.js';
import { geometricMean, median, spread } from './statistics.js';
import { workloads } from './workloads.js';

export function markdownTable([head, ...rows]: string[][]): string {
  return [head, head.map((_, column) => (column ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

export const figure = (value: number): string => String(Number(value.toPrecision(value < 10 ? 2 : 3)));

/** How many times as long as `base` a contender takes. `undefined` if either has no time. */
export function ratio(row: Row | undefined, id: ContenderId, base: ContenderId): number | undefined {
  const [times, baseTimes] = [row?.get(id), row?.get(base)];
  const result = times && baseTimes && median(times) / median(baseTimes);
  return Number.isFinite(result) ? result : undefined;
}

/** weirx's milliseconds, and each other's time as a multiple of that. */
export function speedTable(table: Table): string {
  const columns = field.filter(({ id }) => [...table.values()].some((row) => row.has(id)));
  const cell = (row: Row, id: ContenderId): string => {
    const times = row.get(id);
    if (!times) return '';
    if (times.includes(Infinity)) return `over ${patienceSeconds} s`;
    const multiple = id === 'weirx' ? undefined : ratio(row, id, 'weirx');
    return `${multiple ? `${figure(multiple)}×` : `${figure(median(times))} ms`} ±${Math.round(spread(times) * 100)}%`;
  };
  return markdownTable([
    ['Workload', ...columns.map(({ title }) => title)],
    ...[...table].map(([name, row]) => [workloads[name].title, ...columns.map(({ id }) => cell(row, id))]),
  ]);
}

/** How many times as fast as RxJS, over the workloads that RxJS finishes. Its quadratic timers would flatter us. */
export function leadOverRxjs(table: Table, id: ContenderId): number | undefined {
  const leads = [...table].flatMap(([name, row]) =>
    name === 'timers' ? [] : (ratio(row, 'rxjs', id) ?? []),
  );
  return leads.length > 0 ? geometricMean(leads) : undefined;
}

export function peersAhead(table: Table): string[] {
  return [...table].flatMap(([name, row]) =>
    field.flatMap(({ id, title, peer }) => {
      const multiple = ratio(row, id, 'weirx');
      return peer && multiple && multiple < 1
        ? [`${title} on ${workloads[name].title} (${figure(multiple)}×)`]
        : [];
    }),
  );
}
