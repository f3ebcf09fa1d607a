import type { Subscription } from '@weirx/core';
import { captureStack, checkFunction, framesOf, type Hooks, hooks, libraryDepth } from '@weirx/core/engine';
import { EventLoop } from './host/event-loop.js';
import { nodeBuiltin } from './host/node-builtin.js';

export interface Leak {
  /** Still open: unsubscribe it to clean up. */
  subscription: Subscription;
  /** Where it was made, starting at the first line outside weirx. */
  stack: string;
}

/** One call's open subscriptions, and where each was made. */
type Search = Map<Subscription, { stack?: string }>;

/** The part of Node's `AsyncLocalStorage` that follows a call through its awaits and timers. */
interface Context {
  run<T>(searches: Search[], work: () => T): T;
  getStore(): Search[] | undefined;
  disable(): void;
}

/** Enough frames to reach from inside a long pipeline to its subscriber. */
const deepEnough = 200;

const active = /* @__PURE__ */ new Set<Search>();
let watch: { context: Context; end(): void } | undefined;

/**
 * Runs `work`, waits for it and for the promises that it left, and returns the subscriptions made inside it that
 * are still open. In Node, calls may overlap and each sees only its own. Browsers cannot follow an `await`, so
 * there a subscription made after one counts for every call in progress.
 */
export async function findLeaks(work: () => unknown): Promise<Leak[]> {
  checkFunction('findLeaks', 'work', work);
  const search: Search = new Map();
  const { context } = (watch ??= startWatching());
  const enclosing = context.getStore() ?? [];
  active.add(search);
  try {
    await context.run([...enclosing, search], work);
    await EventLoop.use((loop) => loop.turn());
    return report(search);
  } finally {
    search.clear();
    active.delete(search);
    if (active.size === 0) {
      watch.end();
      watch = undefined;
    }
  }
}

function startWatching(): NonNullable<typeof watch> {
  const node = nodeBuiltin<{ AsyncLocalStorage: new () => Context }>('node:async_hooks');
  const context = node ? new node.AsyncLocalStorage() : synchronousContext();
  const previous = hooks.consumer;
  const consumer: Hooks['consumer'] = (subscriber, observer) => {
    const searches = context.getStore()?.filter((search) => active.has(search));
    if (searches?.length) {
      const site = captureStack(consumer!, deepEnough);
      for (const search of searches) search.set(subscriber, site);
      subscriber.add(forget(searches, subscriber));
    }
    return previous?.(subscriber, observer);
  };
  hooks.consumer = consumer;
  const end = (): void => {
    context.disable();
    // A hook that was set meanwhile stays. If it chains to ours, that now only passes calls on.
    if (hooks.consumer === consumer) hooks.consumer = previous;
  };
  return { context, end };
}

function forget(searches: Search[], subscription: Subscription): () => void {
  return () => searches.forEach((search) => search.delete(subscription));
}

function synchronousContext(): Context {
  let current: Search[] | undefined;
  let disabled = false;
  return {
    run(searches, work) {
      const outer = current;
      current = outer ? searches : searches.slice(-1);
      try {
        return work();
      } finally {
        current = outer;
      }
    },
    getStore: () => current ?? (disabled ? undefined : [...active]),
    disable: () => void (disabled = true),
  };
}

function report(search: Search): Leak[] {
  const depths = new Map<string, number>();
  return [...search].flatMap(([subscription, site]) => {
    const { frames, skipped } = userFrames(site);
    const stack = frames.join('\n');
    if (!depths.has(stack)) depths.set(stack, skipped);
    // Deeper inside the same call is an operator's own, such as a share's connection: one leak, not two.
    return skipped > depths.get(stack)! ? [] : [{ subscription, stack }];
  });
}

/** The frames from the first that is not weirx's, and how many came before it. */
function userFrames(site: { stack?: string }): { frames: string[]; skipped: number } {
  const frames = framesOf(site);
  // In a bundle paths tell nothing, and the nearest `subscribe` is the best landmark.
  const depth =
    libraryDepth(frames) || frames.slice(0, 3).findIndex(({ name }) => /\bsubscribe\b/.test(name)) + 1;
  const skipped = depth < frames.length ? depth : 0;
  return { frames: frames.slice(skipped).map(({ text }) => text), skipped };
}
