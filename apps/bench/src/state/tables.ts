import { gzippedSize, stateBundles } from '../bundle-size.js';
import { amount, bytes, markdownTable, quotient } from '../cells.js';
import type { Clock } from '../lanes/node.js';
import { probe } from '../probe.js';
import { column, type Rounds } from '../rounds.js';
import { graphs } from './graphs.js';

/** The time of a write in each graph and of an action on a store, and then the bundles' sizes. */
export async function stateFigures(rounds: Rounds, clock: Clock): Promise<string> {
  const titles = Object.keys(graphs);
  const pair = (workload: string, other: string): number[] =>
    ['weirx', other].map((library) => probe('state', workload, library, clock));
  const laps = await rounds.of(() => [...titles.map((title) => pair(title, 'bare')), pair('store', 'rxjs')]);
  const sides = (index: number): number[][] => [0, 1].map((side) => column(column(laps, index), side));

  const writes = titles.map((title, index) => {
    const [own, bare] = sides(index);
    return [title, amount(own, 'µs'), amount(bare, 'µs'), quotient(own, bare)];
  });
  const [own, rxjs] = sides(titles.length);
  const sizes = await Promise.all(
    stateBundles.map(async (names) => [
      names.map((name) => `\`${name}\``).join(', '),
      bytes(await gzippedSize(names)),
    ]),
  );
  return [
    [['One write', 'weirx', '`@preact/signals-core`', 'Times as long'], ...writes],
    [
      ['One action', 'weirx', 'RxJS', 'Times as fast'],
      ['a store of 100 selectors', amount(own, 'µs'), amount(rxjs, 'µs'), quotient(rxjs, own)],
    ],
    [['Imported', 'Bytes, minified and gzipped'], ...sizes],
  ]
    .map(markdownTable)
    .join('\n\n');
}
