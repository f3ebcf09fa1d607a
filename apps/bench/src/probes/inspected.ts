// The milliseconds that each application workload takes in a warm process: inspected.js on|off
import { inspect } from '@weirx/inspect';
import { applicationWorkloads } from '../applications.js';
import { contender } from '../contenders/weirx.js';
import { settledTime } from '../settled-time.js';
import { warmUp } from '../warm-up.js';
import { inputFor, type WorkloadName } from '../workloads.js';

if (process.argv[2] === 'on') inspect();
await warmUp(contender.rehearse!);

const times: number[] = [];
for (const name of Object.keys(applicationWorkloads) as WorkloadName[]) {
  const input = inputFor(name, () => process.stdin);
  gc!();
  times.push(await settledTime(() => contender.runs[name]!(input)));
}
console.log(JSON.stringify(times));
