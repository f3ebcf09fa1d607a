// The asynchronous workloads, with nothing but the language.
import { errorPage, handle, jobs, poolSize, type Reply, requestTimeLimit, work } from '../applications.js';
import { type Contender, tally } from '../workloads.js';

function withinTimeLimit(reply: Promise<Reply>): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('timed out')), requestTimeLimit);
    void reply.then(resolve, reject).then(() => clearTimeout(timer));
  });
}

/** Runs `loops` loops that take their jobs from one generator. */
async function pool(size: number, loops: number): Promise<number> {
  const sum = tally();
  const queue = jobs(size);
  const loop = async (): Promise<void> => {
    for await (const job of queue) sum.add(await work(job));
  };
  await Promise.all(Array.from({ length: loops }, loop));
  return sum.total;
}

/** The fastest pool there is: its loops share a counter. */
async function countingPool(size: number): Promise<number> {
  const sum = tally();
  let next = 0;
  const loop = async (): Promise<void> => {
    while (next < size) sum.add(await work(next++));
  };
  await Promise.all(Array.from({ length: poolSize }, loop));
  return sum.total;
}

export const contender: Contender = {
  runs: {
    async interceptors({ size }) {
      const sum = tally();
      for (let id = 0; id < size; id++) {
        let reply = errorPage;
        try {
          reply = await withinTimeLimit(handle(id));
          sum.add(reply.status);
        } catch {
          // The error page stands.
        }
        sum.add(reply.length);
      }
      return sum.total;
    },
    concatMapAsync: ({ size }) => pool(size, 1),
    mergeMapAsync: ({ size }) => pool(size, poolSize),
    mergeMapRange: ({ size }) => countingPool(size),
  },
};
