// The milliseconds that one pool takes, in a warm process: jobs.js TITLE wall|cpu
import { contender } from '../contenders/weirx.js';
import { jobCount, pools } from '../jobs/pools.js';
import { median } from '../statistics.js';
import { warmUp } from '../warm-up.js';

const [title, clock] = process.argv.slice(2);
const mostLaps = 16;
const fewestLaps = 4;
const budgetMs = 1000;
const ids = Array.from({ length: jobCount }, (_, id) => id);
const expected = ids.reduce((sum, id) => sum + (id % 7), 0);

function now(): number {
  if (clock !== 'cpu') return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

await warmUp(contender.rehearse!);
gc!();
const laps: number[] = [];
for (let spent = 0; laps.length < (spent < budgetMs ? mostLaps : fewestLaps); spent += laps.at(-1)!) {
  const start = now();
  const sum = await pools[title](ids);
  laps.push(now() - start);
  if (sum !== expected) throw new Error(`${title}: the results add up to ${sum}, not ${expected}`);
}
console.log(JSON.stringify(median(laps.slice(laps.length >> 1))));
