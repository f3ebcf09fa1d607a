import { amount, besideTheFirst, markdownTable } from '../cells.js';
import type { Clock } from '../lanes/node.js';
import { probe } from '../probe.js';
import { column, type Rounds } from '../rounds.js';
import { races } from './races.js';

/** The rate of each way beside the first of its race, and then the memory of a stream at two lengths. */
export async function remoteFigures(rounds: Rounds, clock: Clock): Promise<string> {
  const fields = Object.entries(races).map(([race, ways]) => ({ race, titles: Object.keys(ways) }));
  const laps = await rounds.of(() =>
    fields.map(({ race, titles }) => titles.map((title) => probe('remote', race, title, clock))),
  );
  const rows = fields.flatMap(({ race, titles }, place) =>
    besideTheFirst(
      titles.map((title) => `${race}: ${title}`),
      (index) => column(column(laps, place), index),
    ),
  );
  const [small, large] = [1e6, 1e7].map((count) =>
    amount([probe('remote', 'from a worker', 'weirx', clock, String(count)) / 1e6], 'MB'),
  );
  const memory = `With its worker, the process peaks at ${small} in a run of a million records, and at ${large} in one of ten million.`;
  return `${markdownTable([['Small records', 'A second', 'Times as fast as the first of its kind'], ...rows])}\n\n${memory}`;
}
