import { expected } from '../checks/arguments.js';
import { jit } from '../protocol/steps.js';
import { HotRunCompiler } from './hot-run-compiler.js';

export interface JitOptions {
  /** How many values a run of simple operators must have seen before it is compiled: 2,000 by default. */
  threshold?: number;
}

/**
 * From now on, compiles hot runs of simple operators (`map`, `filter`, `scan`, `take` and the like) with
 * `new Function`, together with the loop of an array or a range that feeds them. Nothing changes but speed.
 *
 * Returns `false`, and changes nothing, where a Content Security Policy or the host forbids generated code.
 */
export function enableJit({ threshold = 2000 }: JitOptions = {}): boolean {
  if (!(threshold >= 0)) throw expected('enableJit', 'threshold', 'zero or more', threshold, RangeError);
  try {
    void new Function('');
  } catch {
    return false;
  }
  jit.compiler = new HotRunCompiler(Math.ceil(threshold));
  return true;
}

/** Stops compiling, and drops the cache. Subscriptions that already run compiled code go on doing so. */
export function disableJit(): void {
  jit.compiler = null;
}
