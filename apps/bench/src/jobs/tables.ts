import { amount, besideTheFirst, markdownTable } from '../cells.js';
import type { Clock } from '../lanes/node.js';
import { probe } from '../probe.js';
import { column, type Rounds } from '../rounds.js';
import { jobCount, pools } from './pools.js';

/** The time of each pool, and then the heap under `mapAsync`. */
export async function jobFigures(rounds: Rounds, clock: Clock): Promise<string> {
  const titles = Object.keys(pools);
  const laps = await rounds.of(() => titles.map((title) => probe('jobs', title, clock)));
  const head = [`${jobCount.toLocaleString('en')} jobs`, 'Time', 'Times as long as the loops'];
  const rows = besideTheFirst(titles, (index) => column(laps, index), 'ms');
  const [first, ...later] = probe<number[]>('job-memory').map((heap) => heap / 1e6);
  const memory = `One more run does ten million jobs with as many keys, under a limiter and with one in a hundred retried. Its live heap is ${amount([first], 'MB')} after the first million, and ${amount([Math.max(...later)], 'MB')} at its highest after any later million.`;
  return `${markdownTable([head, ...rows])}\n\n${memory}`;
}
