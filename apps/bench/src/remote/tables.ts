import type { Clock } from '../lanes/node.js';
import { probe } from '../probe.js';
import { figure, markdownTable, times } from '../report.js';
import { median, spread } from '../statistics.js';
import { races } from './races.js';

/** The rate of each way beside the first of its race, and then the memory of a stream at two lengths. */
export function remoteFigures(rounds: number, clock: Clock): string {
  const rows = Object.entries(races).flatMap(([race, ways]) => {
    const titles = Object.keys(ways);
    const laps = Array.from({ length: rounds }, () =>
      titles.map((title) => probe('remote', race, title, clock)),
    );
    return titles.map((title, index) => {
      const ratios = laps.map((round) => round[index] / round[0]);
      const range = index > 0 && rounds > 1 ? ` ±${Math.round(spread(ratios) * 100)}%` : '';
      const rate = Number(figure(median(laps.map((round) => round[index]))));
      return [`${race}: ${title}`, rate.toLocaleString('en'), times(median(ratios)) + range];
    });
  });
  const [small, large] = [1e6, 1e7].map((count) =>
    figure(probe('remote', 'from a worker', 'weirx', clock, String(count)) / 1e6),
  );
  const memory = `With its worker, the process peaks at ${small} MB over a million records, and at ${large} MB over ten million.`;
  return `${markdownTable([['Small records', 'A second', 'Beside the first'], ...rows])}\n\n${memory}`;
}
