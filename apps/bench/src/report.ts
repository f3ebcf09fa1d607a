import { amount, markdownTable, multiple, plusOrMinus, rounded, times } from './cells.js';
import type { Entrant } from './field.js';
import { patienceSeconds, type Row, type Table } from './race.js';
import { geometricMean, median } from './statistics.js';
import { type WorkloadName, workloads } from './workloads.js';

/** How many times as long as `base` an entrant takes, as its cell has it. `undefined` if either has no time. */
export function ratio(row: Row | undefined, id: string, base: string): number | undefined {
  const ratios = ratiosOf(row, id, base);
  return ratios && rounded(median(ratios));
}

function ratiosOf(row: Row | undefined, id: string, base: string): number[] | undefined {
  const [own, baseTimes] = [row?.get(id), row?.get(base)];
  if (!own || !baseTimes || [...own, ...baseTimes].includes(Infinity)) return undefined;
  return own.map((ms, round) => ms / baseTimes[round]);
}

/** The id of `contender` on the host of `entrant`. */
const beside = ({ host }: Entrant, contender: string): string =>
  host === 'Node' ? contender : `${contender}-chromium`;

/** A cell with the ratio of two entrants' times or, where there is none, with the milliseconds of `id`. */
function cell(row: Row, id: string, ratios: number[] | undefined): string {
  const own = row.get(id);
  if (!own) return '';
  if (own.includes(Infinity)) return `over ${patienceSeconds} s`;
  return ratios ? multiple(ratios) : amount(own, 'ms') + plusOrMinus(own);
}

function tableOf(
  table: Table,
  entrants: Entrant[],
  cellOf: (row: Row, entrant: Entrant) => string,
): string[][] {
  return [
    ['Workload', ...entrants.map(({ title }) => title)],
    ...[...table].map(([name, row]) => [workloads[name].title, ...entrants.map((each) => cellOf(row, each))]),
  ];
}

const whoRan = (table: Table, entrants: Entrant[]): Entrant[] =>
  entrants.filter(({ id }) => [...table.values()].some((row) => row.has(id)));

/** RxJS's milliseconds in Node, and each other's speed as a multiple of RxJS's on the same host. */
export function leadTable(table: Table, entrants: Entrant[]): string {
  const columns = whoRan(table, entrants).filter(({ id }) => id !== 'rxjs-chromium');
  const rows = tableOf(table, columns, (row, entrant) =>
    cell(
      row,
      entrant.id,
      entrant.id === 'rxjs' ? undefined : ratiosOf(row, beside(entrant, 'rxjs'), entrant.id),
    ),
  );
  const means = columns.map((entrant) => (entrant.own ? times(leadOverRxjs(table, entrant)) : ''));
  return markdownTable([...rows, ['**geometric mean**', ...means.map((mean) => mean && `**${mean}**`)]]);
}

/** weirx's milliseconds, and each other's time as a multiple of weirx's on the same host. */
export function timeTable(table: Table, entrants: Entrant[]): string {
  return markdownTable(
    tableOf(table, whoRan(table, entrants), (row, entrant) => {
      const base = beside(entrant, 'weirx');
      return cell(row, entrant.id, entrant.id === base ? undefined : ratiosOf(row, entrant.id, base));
    }),
  );
}

/** One fast path serves all three, so together they count as one. */
const oneValueInners: WorkloadName[] = ['mergeMapOne', 'concatMapOne', 'switchMapOne'];

/** How many times as fast as RxJS, as a geometric mean. RxJS's quadratic timers would flatter us, and are left out. */
export function leadOverRxjs(table: Table, entrant: Entrant): number | undefined {
  const meanOf = (leads: (number | undefined)[]): number | undefined => {
    const known = leads.filter((lead) => lead !== undefined);
    return known.length > 0 ? geometricMean(known) : undefined;
  };
  const leadOn = (name: WorkloadName): number | undefined =>
    ratio(table.get(name), beside(entrant, 'rxjs'), entrant.id);
  const others = [...table.keys()].filter((name) => name !== 'timers' && !oneValueInners.includes(name));
  return meanOf([...others.map(leadOn), meanOf(oneValueInners.map(leadOn))]);
}

/** Each library that takes less time than weirx somewhere, with those workloads. */
export function peersAhead(table: Table, entrants: Entrant[]): string[] {
  const libraries = entrants.filter(({ own, id }) => !own && id !== 'loop');
  return libraries.flatMap(({ id, title }) => {
    const wins = [...table].flatMap(([name, row]) => {
      const share = ratio(row, id, 'weirx');
      return share && share < 1 ? `${workloads[name].title} (${times(share)})` : [];
    });
    return wins.length > 0 ? `${title} is ahead on: ${wins.join('; ')}` : [];
  });
}
