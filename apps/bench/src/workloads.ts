// What is measured. Every contender runs these with the same data and callbacks, and returns a checksum.

export const workloads = {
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

export type WorkloadName = keyof typeof workloads;

export interface Order {
  id: number;
  quantity: number;
  price: number;
}

export interface Input {
  size: number;
  numbers: number[];
  orders: Order[];
}

export type Run = (input: Input) => number | Promise<number>;

export interface Contender {
  /** Runs one pipeline that has nothing to do with the workloads. */
  rehearse(recipe: Recipe): unknown;
  /** A workload is missing where the library cannot do it, or not with the same result. */
  runs: Partial<Record<WorkloadName, Run>>;
}

export const stageKinds = [
  'map',
  'filter',
  'scan',
  'tap',
  'skip',
  'take',
  'merge',
  'concat',
  'switch',
  'combine',
  'zip',
  'share',
] as const;

/** What a `zip` stage pairs its values with. */
export const partners: number[] = Array.from({ length: 3000 }, (_, index) => index);

export interface Recipe {
  pushed: boolean;
  values: any[];
  stages: {
    kind: (typeof stageKinds)[number];
    callback: (value: any) => any;
    fold: (result: any, value: any) => any;
  }[];
  observe: (value: unknown) => void;
}

export function inputFor(name: WorkloadName): Input {
  const { size } = workloads[name];
  const numbers = Array.from({ length: size }, (_, index) => index);
  const orders =
    name === 'tenOperators' ? numbers.map((id) => ({ id, quantity: id % 7, price: id % 100 })) : [];
  return { size, numbers, orders };
}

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

/** A checksum of the values that reach a subscriber. */
export function tally(): { total: number; add: (n: number) => void } {
  const sum = {
    total: 0,
    add: (n: number): void => {
      sum.total = (sum.total + n) | 0;
    },
  };
  return sum;
}
