import { gzippedSize, stateBundles } from '../bundle-size.js';
import type { Clock } from '../lanes/node.js';
import { probe } from '../probe.js';
import { figure, markdownTable, times } from '../report.js';
import { median, spread } from '../statistics.js';
import { graphs } from './graphs.js';

/** The time of a write in each graph and of an action on a store, and then the bundles' sizes. */
export async function stateFigures(rounds: number, clock: Clock): Promise<string> {
  const beside = (workload: string, other: string): [string, string, number[]] => {
    const laps = Array.from({ length: rounds }, () =>
      ['weirx', other].map((library) => probe('state', workload, library, clock)),
    );
    const time = (column: number): string => `${figure(median(laps.map((lap) => lap[column])))} µs`;
    return [time(0), time(1), laps.map(([own, others]) => own / others)];
  };
  const ratio = (ratios: number[]): string =>
    times(median(ratios)) + (rounds > 1 ? ` ±${Math.round(spread(ratios) * 100)}%` : '');

  const writes = Object.keys(graphs).map((title) => {
    const [own, bare, ratios] = beside(title, 'bare');
    return [title, own, bare, ratio(ratios)];
  });
  const [own, rxjs, ratios] = beside('store', 'rxjs');
  const sizes = await Promise.all(
    stateBundles.map(async (names) => [
      names.map((name) => `\`${name}\``).join(', '),
      (await gzippedSize(names)).toLocaleString('en'),
    ]),
  );
  return [
    [['One write', 'weirx', '`@preact/signals-core`', 'Times as long'], ...writes],
    [
      ['One action', 'weirx', 'RxJS', 'Times as fast'],
      ['a store of 100 selectors', own, rxjs, ratio(ratios.map((each) => 1 / each))],
    ],
    [['Imported', 'Bytes, minified and gzipped'], ...sizes],
  ]
    .map(markdownTable)
    .join('\n\n');
}
