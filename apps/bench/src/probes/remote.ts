// Rows a second by one way of getting them across or, given a count, the process's peak memory in bytes. The other end
// is this script again, in a worker, so that the process's CPU time and memory are those of both.
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { parentPort, Worker } from 'node:worker_threads';
import { races } from '../remote/races.js';
import { workerWays } from '../remote/worker-ways.js';

const warmUpCount = 50_000;

const args = process.argv.slice(2);
const [race, title, clock, memoryCount] = args;
const way = races[race][title];
const overTcp = races[race] !== workerWays;

function now(): number {
  if (clock !== 'cpu') return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

if (parentPort && overTcp) {
  const server = createServer().on('listening', () =>
    parentPort!.postMessage((server.address() as AddressInfo).port),
  );
  way.serve(server);
} else if (parentPort) way.serve(parentPort);
else {
  const worker = new Worker(new URL(import.meta.url), { argv: args, execArgv: [] });
  const fetch = await way.connect(overTcp ? (await once(worker, 'message'))[0] : worker);
  const rate = async (count: number): Promise<number> => {
    const start = now();
    let taken = 0;
    await fetch(count, ({ id }) => {
      if (id !== taken++) throw new Error(`Row ${id} came in place of ${taken - 1}.`);
    });
    if (taken !== count) throw new Error(`Only ${taken} rows came.`);
    return (count / (now() - start)) * 1000;
  };
  await rate(Math.min(way.count, warmUpCount));
  const result = await rate(Number(memoryCount ?? way.count));
  console.log(JSON.stringify(memoryCount ? process.resourceUsage().maxRSS * 1024 : result));
  process.exit();
}
