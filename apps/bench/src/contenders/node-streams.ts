import { Readable, Transform } from 'node:stream';
import { addOne, type Contender, isEven } from '../workloads.js';
import { sumAwaited } from './rx-style.js';

function odds(numbers: number[]): Readable {
  const transform = new Transform({
    objectMode: true,
    transform: (n: number, _encoding, done) => done(null, isEven(n) ? addOne(n) : undefined),
  });
  return Readable.from(numbers).pipe(transform);
}

export const contender: Contender = {
  rehearse() {},
  runs: { forAwait: ({ numbers }) => sumAwaited(odds(numbers)) },
};
