import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { Readable, Transform } from 'node:stream';
import { addOne, isEven } from '../operator-workloads.js';
import { type Contender, tally } from '../workloads.js';
import { sumAwaited } from './rx-style.js';

function odds(numbers: number[]): Readable {
  const transform = new Transform({
    objectMode: true,
    transform: (n: number, _encoding, done) => done(null, isEven(n) ? addOne(n) : undefined),
  });
  return Readable.from(numbers).pipe(transform);
}

export const contender: Contender = {
  runs: {
    forAwait: ({ numbers }) => sumAwaited(odds(numbers)),
    // By its events, which is faster than its `for await`.
    async lines({ openLog }) {
      const sum = tally();
      const reader = createInterface({ input: openLog(), crlfDelay: Infinity });
      await once(
        reader.on('line', (line) => sum.add(line.length)),
        'close',
      );
      return sum.total;
    },
  },
};
