// The variadic forms end in optional arguments that are told apart by their type.
import type { SchedulerLike } from '../types.js';
import type { Callback } from './callbacks.js';

export function popScheduler(args: any[]): SchedulerLike | undefined {
  return args.length > 0 && typeof args[args.length - 1]?.schedule === 'function' ? args.pop() : undefined;
}

export function popSelector(args: any[]): Callback | undefined {
  return typeof args.at(-1) === 'function' ? args.pop() : undefined;
}

export function popConcurrency(args: any[]): number {
  return typeof args.at(-1) === 'number' ? args.pop() : Infinity;
}

/** The arguments, or the contents of an array that is the only one. */
export function listed(args: any[]): any[] {
  return args.length === 1 && Array.isArray(args[0]) ? args[0] : args;
}
