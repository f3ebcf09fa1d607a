import { nodeBuiltin } from './node-builtin.js';

let collector: (() => void) | undefined;

/** Runs the garbage collector, and returns whether the host allows that. */
export function collectGarbage(): boolean {
  collector ??= (globalThis as { gc?: () => void }).gc ?? borrowCollector();
  collector?.();
  return collector !== undefined;
}

/** Node shows `gc` to contexts made while the flag is set, so that a test run needs no flag of its own. */
function borrowCollector(): (() => void) | undefined {
  const v8 = nodeBuiltin<{ setFlagsFromString(flags: string): void }>('node:v8');
  const vm = nodeBuiltin<{ runInNewContext(code: string): (() => void) | undefined }>('node:vm');
  if (!v8 || !vm) return undefined;
  v8.setFlagsFromString('--expose-gc');
  return vm.runInNewContext('globalThis.gc');
}
