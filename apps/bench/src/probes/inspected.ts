// The milliseconds that a workload takes in a warm process: inspected.js WORKLOAD on|off
import { inspect } from '@weirx/inspect';
import { contender } from '../contenders/weirx.js';
import { settledTime } from '../settled-time.js';
import { warmUp } from '../warm-up.js';
import { inputFor, type WorkloadName } from '../workloads.js';

const [name, inspector] = process.argv.slice(2) as [WorkloadName, string];
const input = inputFor(name, () => process.stdin);

if (inspector === 'on') inspect();
await warmUp(contender.rehearse!);
console.log(JSON.stringify(await settledTime(() => contender.runs[name]!(input))));
