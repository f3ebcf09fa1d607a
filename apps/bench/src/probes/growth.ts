// How much longer ten times the work takes: growth.js CASE
import { growthCases } from '../growth-cases.js';
import { timeOf } from '../stopwatch.js';

const { size, run } = growthCases[process.argv[2]];
const large = await timeOf(() => run(size * 10), 1000);
const small = await timeOf(() => run(size), 1000);
const yardstick = Math.max(large.yardstick, small.yardstick);
console.log(JSON.stringify({ multiple: large.ms / small.ms, yardstick }));
