import type { Clock } from '../lanes/node.js';
import { probe } from '../probe.js';
import { figure, markdownTable, times } from '../report.js';
import { median, spread } from '../statistics.js';
import { jobCount, pools } from './pools.js';

/** The time of each pool, and then how much the heap grows under `mapAsync`. */
export function jobFigures(rounds: number, clock: Clock): string {
  const titles = Object.keys(pools);
  const laps = Array.from({ length: rounds }, () => titles.map((title) => probe('jobs', title, clock)));
  const rows = titles.map((title, index) => {
    const ratios = laps.map((round) => round[index] / round[0]);
    const range = index > 0 && rounds > 1 ? ` ±${Math.round(spread(ratios) * 100)}%` : '';
    return [title, `${figure(median(laps.map((round) => round[index])))} ms`, times(median(ratios)) + range];
  });
  const head = [`${jobCount.toLocaleString('en')} jobs`, 'Time', 'Beside the loops'];
  const growth = Math.round(probe('job-memory') / 1000);
  const memory = `Over 10 million jobs with as many keys, under a limiter and with one in a hundred retried, the live heap rises by at most ${growth} kB after the first million.`;
  return `${markdownTable([head, ...rows])}\n\n${memory}`;
}
