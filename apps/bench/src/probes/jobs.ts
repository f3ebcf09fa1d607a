// The milliseconds that one pool takes, in a warm process: jobs.js TITLE wall|cpu
import { contender } from '../contenders/weirx.js';
import { jobCount, pools } from '../jobs/pools.js';
import { cpuTime } from '../cpu-time.js';
import { settledTime } from '../settled-time.js';
import { warmUp } from '../warm-up.js';

const [title, clock] = process.argv.slice(2);
const ids = Array.from({ length: jobCount }, (_, id) => id);
const expected = ids.reduce((sum, id) => sum + (id % 7), 0);

async function lap(): Promise<void> {
  const sum = await pools[title](ids);
  if (sum !== expected) throw new Error(`${title}: the results add up to ${sum}, not ${expected}`);
}

await warmUp(contender.rehearse!);
gc!();
console.log(JSON.stringify(await settledTime(lap, clock === 'cpu' ? cpuTime : undefined)));
