// A lane's process: node-child.js CONTENDER wall|cpu LOG [CHECKOUT]
import { createReadStream } from 'node:fs';
import { register } from 'node:module';
import { cpuTime } from '../cpu-time.js';
import { type Lane, laneOf } from './lane.js';

const [contenderFile, clock, log, checkout] = process.argv.slice(2);
if (checkout) register('./other-checkout.js', import.meta.url, { data: checkout });

const { contender } = await import(`../contenders/${contenderFile}.js`);
const lane = laneOf(contender, {
  now: clock === 'cpu' ? cpuTime : () => performance.now(),
  collectGarbage: () => gc!(),
  openLog: () => createReadStream(log),
});

process.on('message', async ([method, argument]: [keyof Lane, never]) => {
  process.send!({ result: await lane[method](argument) });
});
