import { median } from './statistics.js';

const mostLaps = 16;
const fewestLaps = 2;
const budgetMs = 1000;

/** Repeats `lap`, and gives the median milliseconds of the later half. */
export async function settledTime(
  lap: () => unknown,
  now = (): number => performance.now(),
): Promise<number> {
  const laps: number[] = [];
  for (let spent = 0; laps.length < (spent < budgetMs ? mostLaps : fewestLaps); spent += laps.at(-1)!) {
    const start = now();
    await lap();
    laps.push(now() - start);
  }
  return median(laps.slice(laps.length >> 1));
}
