import { untracked as withoutDependencies } from '@preact/signals-core';
import { checkFunction } from '@weirx/core/engine';
import type { Subscription } from '@weirx/core';

/** An effect, as the effects that are made inside it see it. */
export interface Owner {
  /** Ends `child` before the next run, or with the owner. */
  adopt(child: Subscription): void;
  /** Makes now any run that it or its own owners have waiting. */
  catchUp(): void;
}

/** `owner` is the effect whose function is running, unless a computed or `untracked` has begun since. */
export const running: { owner: Owner | null } = { owner: null };

/** Calls `fn` and returns its result. What it reads is no dependency, and an effect that it makes has no owner. */
export function untracked<T>(fn: () => T): T {
  checkFunction('untracked', 'fn', fn);
  const { owner } = running;
  running.owner = null;
  try {
    return withoutDependencies(fn);
  } finally {
    running.owner = owner;
  }
}
