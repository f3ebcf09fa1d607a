import type { AsyncLocalStorage } from 'node:async_hooks';
import type { Scheduler } from '@weirx/core';
import { hooks } from '@weirx/core/engine';
import { nodeBuiltin } from '../host/node-builtin.js';

const running: Scheduler[] = [];
/** Tells concurrent tests apart. A browser has none, so there the test that began last is taken to be the one. */
let context: AsyncLocalStorage<Scheduler> | undefined;

function currentClock(): Scheduler | undefined {
  if (!context) return running.at(-1);
  const clock = context.getStore();
  // What a test has left behind still has its context.
  return running.includes(clock!) ? clock : undefined;
}

/** Runs `test` with `clock` as the scheduler of whatever it subscribes with none, until it settles. */
export async function withTestClock(clock: Scheduler, test: () => Promise<void>): Promise<void> {
  if (running.push(clock) === 1) install();
  try {
    await (context ? context.run(clock, test) : test());
  } finally {
    running.splice(running.indexOf(clock), 1);
    if (running.length === 0) uninstall();
  }
}

function install(): void {
  const asyncHooks = nodeBuiltin<{ AsyncLocalStorage: typeof AsyncLocalStorage }>('node:async_hooks');
  context = asyncHooks && new asyncHooks.AsyncLocalStorage();
  hooks.scheduler = currentClock;
}

function uninstall(): void {
  hooks.scheduler = undefined;
  context?.disable();
}
