// The bytes of one live subscription through three operators: memory.js CONTENDER
import { addOne, isEven, rolling } from '../operator-workloads.js';

const { api } = await import(`../contenders/${process.argv[2]}.js`);
const count = 100_000;
const subject = new api.Subject();
const stream = subject.pipe(api.map(addOne), api.filter(isEven), api.scan(rolling, 0));
const subscriptions: unknown[] = Array.from({ length: count }, () => null);

function heapUsed(): number {
  gc!();
  return process.memoryUsage().heapUsed;
}

const before = heapUsed();
for (let index = 0; index < count; index++) subscriptions[index] = stream.subscribe(addOne);
const bytes = (heapUsed() - before) / subscriptions.length;
if (!subject.observed) throw new Error('The subscriptions ended before they were measured.');
console.log(JSON.stringify(bytes));
