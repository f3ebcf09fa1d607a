// One contender on one workload, in this process: speed.js CONTENDER WORKLOAD fresh|warm
import { timeOf } from '../stopwatch.js';
import { warmUp } from '../warm-up.js';
import { type Contender, inputFor, type WorkloadName } from '../workloads.js';

const [id, name, mode] = process.argv.slice(2) as [string, WorkloadName, string];
const { contender }: { contender: Contender } = await import(`../contenders/${id}.js`);
const run = contender.runs[name];

if (!run) console.log('null');
else {
  if (mode === 'warm') await warmUp(contender);
  const input = inputFor(name);
  const checksums = new Set<number>();
  const timing = await timeOf(async () => checksums.add(await run(input)), 300);
  console.log(JSON.stringify({ ...timing, checksums: [...checksums] }));
}
