// How much longer ten times the work takes: growth.js CASE
import { growthCases } from '../growth-cases.js';
import { median } from '../statistics.js';

const { size, run } = growthCases[process.argv[2]];

/** Repeats the work for about `budget` ms, and gives the median of the later half, once V8 has settled. */
function timeOf(amount: number, budget: number): number {
  const times: number[] = [];
  for (const end = performance.now() + budget; times.length < 2 || performance.now() < end;) {
    const start = performance.now();
    run(amount);
    times.push(performance.now() - start);
  }
  return median(times.slice(times.length >> 1));
}

console.log(timeOf(size * 10, 800) / timeOf(size, 500));
