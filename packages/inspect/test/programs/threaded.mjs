import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

const script = new URL('worker.mjs', import.meta.url);
const workers = [new Worker(script), new Worker(script, { execArgv: [] })];
await Promise.all(workers.map((worker) => once(worker, 'message')));
console.log('ready');
await once(process.stdin.resume(), 'end');
for (const worker of workers) worker.postMessage('stop');
