import { addOne, isEven } from '../operator-workloads.js';
import type { Contender } from '../workloads.js';
import { sumAwaited } from './rx-style.js';

/** One generator does all the work, which is as fast as generators get. */
async function* odds(size: number): AsyncGenerator<number> {
  for (let n = 0; n < size; n++) if (isEven(n)) yield addOne(n);
}

export const contender: Contender = {
  runs: { forAwait: ({ size }) => sumAwaited(odds(size)) },
};
