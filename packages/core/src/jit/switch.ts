import { expected } from '../checks/arguments.js';
import { jit } from '../protocol/steps.js';
import { HotRunCompiler } from './hot-run-compiler.js';

export interface JitOptions {
  /** How many values a run of simple operators must have seen before it is compiled: 2,000 by default. */
  threshold?: number;
}

const usualThreshold = 2000;

/** Whether the program has made its own choice, which stands whatever is loaded later. */
let chosen = false;

/**
 * From now on, compiles hot runs of simple operators (`map`, `filter`, `scan`, `take` and the like) with
 * `new Function`, together with the loop of an array or a range that feeds them. Nothing changes but speed.
 * Node does so by default; a bundle does only after this call.
 *
 * Returns `false`, and changes nothing, where a Content Security Policy or the host forbids generated code.
 */
export function enableJit({ threshold = usualThreshold }: JitOptions = {}): boolean {
  if (!(threshold >= 0)) throw expected('enableJit', 'threshold', 'zero or more', threshold, RangeError);
  try {
    void new Function('');
  } catch {
    return false;
  }
  chosen = true;
  jit.compiler = new HotRunCompiler(Math.ceil(threshold));
  return true;
}

/** Stops compiling, and drops the cache. Subscriptions that already run compiled code go on doing so. */
export function disableJit(): void {
  chosen = true;
  jit.compiler = null;
}

/** The default. It generates nothing, not even to see whether it may: the first hot run finds that out. */
export function enableJitInNode(): void {
  // A bundler may have been set to put Node's build into a page.
  if (!chosen && globalThis.process?.versions?.node) jit.compiler = new HotRunCompiler(usualThreshold);
}
