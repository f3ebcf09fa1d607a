// What is measured. Every contender runs a workload with the same data, and returns a checksum.
import { applicationWorkloads, asyncWorkloads, type Order, orderOf } from './applications.js';
import { operatorWorkloads } from './operator-workloads.js';
import type { Recipe } from './warm-up.js';

export const workloads = { ...applicationWorkloads, ...asyncWorkloads, ...operatorWorkloads };

export type WorkloadName = keyof typeof workloads;

export interface Input {
  size: number;
  numbers: number[];
  orders: Order[];
  /** Reads a file of `size` lines. Only Node has it. */
  openLog: () => NodeJS.ReadableStream & AsyncIterable<Uint8Array>;
}

export type Run = (input: Input) => number | Promise<number>;

export interface Contender {
  /** Runs one pipeline that has nothing to do with the workloads. Code with no library has none to warm up. */
  rehearse?(recipe: Recipe): unknown;
  /** A workload is missing where the library cannot do it, or not with the same result. */
  runs: Partial<Record<WorkloadName, Run>>;
}

const overOrders: WorkloadName[] = ['tenOperators', 'groups', 'records'];

export function inputFor(name: WorkloadName, openLog: Input['openLog']): Input {
  const { size } = workloads[name];
  const numbers = Array.from({ length: size }, (_, index) => index);
  return { size, numbers, orders: overOrders.includes(name) ? numbers.map(orderOf) : [], openLog };
}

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
