// One operator or one short chain at a time, with the callbacks that every contender uses for it.
import type { Order } from './applications.js';

export const operatorWorkloads = {
  filterMapReduce: { title: 'filter, map, reduce over 1,000,000', size: 1_000_000 },
  rangeChain: { title: 'the same over a range', size: 1_000_000 },
  tenOperators: { title: 'ten operators over 300,000 objects', size: 300_000 },
  subjectChain: { title: 'a subject through a chain, 1,000,000', size: 1_000_000 },
  mergeMapSquare: { title: '`mergeMap`, 1,000 by 1,000', size: 1_000 },
  mergeMapOne: { title: '`mergeMap`, 200,000 one-value inners', size: 200_000 },
  concatMapOne: { title: '`concatMap`, the same', size: 200_000 },
  switchMapOne: { title: '`switchMap`, the same', size: 200_000 },
  combineLatest: { title: '`combineLatest` of 3 subjects, 200,000 each', size: 200_000 },
  zip: { title: '`zip` of 2 subjects, 300,000 each', size: 300_000 },
  fanOut: { title: '1,000 values to 1,000 subscribers', size: 1_000 },
  share: { title: '`share`, 500,000 values to 3 branches', size: 500_000 },
  subscribe: { title: 'subscribe and unsubscribe 100,000 times', size: 100_000 },
  timers: { title: '100,000 timers in virtual time', size: 100_000 },
  forAwait: { title: '`for await` over 200,000', size: 200_000 },
  coroutines: { title: '10,000 coroutines, 100 frames', size: 10_000 },
} as const;

export const frames = 100;
export const dueOf = (index: number): number => 1 + ((index * 7919) % 100_003);

export const isEven = (n: number): boolean => n % 2 === 0;
export const addOne = (n: number): number => n + 1;
export const add = (total: number, n: number): number => total + n;
export const rolling = (total: number, n: number): number => (total + n) % 1009;

interface Line {
  id: number;
  total: number;
}

/** The callbacks of the ten operators, in order; `skip` and `take` come between them. */
export const billing = {
  toLine: (order: Order): Line => ({ id: order.id, total: order.quantity * order.price }),
  isCharged: (line: Line): boolean => line.total > 0,
  withFee: (line: Line): Line => ({ id: line.id, total: line.total + 2 }),
  check: (line: Line): void => {
    if (line.total < 0) throw new Error('negative total');
  },
  skipped: 10,
  toTotal: (line: Line): number => line.total,
  isLarge: (total: number): boolean => total > 20,
  taken: 200_000,
};
