// Each workload with no library: the floor, and the reference for every checksum.
import { add, addOne, billing, dueOf, frames, isEven, rolling } from '../operator-workloads.js';
import { type Contender, type Run, tally } from '../workloads.js';

/** Sums what `each` makes of the numbers below `size`. */
function summing(each: (n: number, size: number) => number): Run {
  return ({ size }) => {
    let total = 0;
    for (let n = 0; n < size; n++) total = (total + each(n, size)) | 0;
    return total;
  };
}

function row(length: number, each: (n: number) => number): number {
  let total = 0;
  for (let n = 0; n < length; n++) total = (total + each(n)) | 0;
  return total;
}

export const contender: Contender = {
  runs: {
    filterMapReduce({ numbers }) {
      let total = 0;
      for (let index = 0; index < numbers.length; index++) {
        if (isEven(numbers[index])) total = add(total, addOne(numbers[index]));
      }
      return total | 0;
    },
    rangeChain({ size }) {
      let total = 0;
      for (let n = 0; n < size; n++) if (isEven(n)) total = add(total, addOne(n));
      return total | 0;
    },
    tenOperators({ orders }) {
      let [total, result, seen, taken] = [0, 0, 0, 0];
      for (let index = 0; index < orders.length && taken < billing.taken; index++) {
        const plain = billing.toLine(orders[index]);
        if (!billing.isCharged(plain)) continue;
        const line = billing.withFee(plain);
        billing.check(line);
        if (seen++ < billing.skipped || !billing.isLarge(billing.toTotal(line))) continue;
        taken++;
        result = rolling(result, addOne(billing.toTotal(line)));
        total = (total + result) | 0;
      }
      return total;
    },
    subjectChain({ size }) {
      let [total, result] = [0, 0];
      for (let n = 0; n < size; n++) {
        if (isEven(addOne(n))) total = (total + (result = rolling(result, addOne(n)))) | 0;
      }
      return total;
    },
    mergeMapSquare: summing((_n, size) => row(size, (inner) => inner)),
    mergeMapOne: summing((n) => n),
    concatMapOne: summing((n) => n),
    switchMapOne: summing((n) => n),
    combineLatest: summing((n) => (n === 0 ? 0 : 9 * n - 3)),
    zip: summing((n) => n + n),
    fanOut: summing((n, size) => row(size, () => n)),
    share: summing((n) => addOne(n) + (isEven(addOne(n)) ? addOne(n) : 0) + addOne(addOne(n))),
    subscribe: summing((n) => (isEven(addOne(n)) ? addOne(addOne(n)) : 0)),
    timers: ({ numbers }) =>
      numbers
        .map(dueOf)
        .sort((a, b) => a - b)
        .reduce((total, due) => (total + due) | 0, 0),
    forAwait: summing((n) => (isEven(n) ? addOne(n) : 0)),
    coroutines({ numbers }) {
      const sum = tally();
      const actors = numbers.map(function* (id) {
        for (;;) yield sum.add(id);
      });
      for (let frame = 0; frame < frames; frame++) for (const actor of actors) actor.next();
      return sum.total;
    },
  },
};
