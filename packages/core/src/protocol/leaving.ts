// The two ways to unsubscribe that differ from the plain one in what is waited for afterwards.
import { type Failure, pending, whenCleanedUp } from './pending-cleanup.js';
import type { Subscription } from './subscription.js';

/** While `leaveAndWait` unsubscribes: the results of `return()` of the async iterators that this has closed. */
let closings: Promise<unknown>[] | null = null;

/** Offers to close an iterator for whoever is unsubscribing. It calls `close`, and says so, only if someone will wait. */
export function offerClosing(close: () => unknown): boolean {
  if (pending.books?.offer(close)) return true;
  closings?.push(new Promise((resolve) => resolve(close())));
  return closings !== null;
}

function unsubscribeCollecting(subscription: Subscription, collected: Promise<unknown>[] | null): void {
  const outer = closings;
  closings = collected;
  try {
    subscription.unsubscribe();
  } finally {
    closings = outer;
  }
}

/** Unsubscribes, waits for the pending cleanup and the iterators that it closes, and tells of the first failure. */
export function leaveAndWait(subscription: Subscription, done: (failure?: Failure) => void): void {
  const closed: Promise<unknown>[] = [];
  let failure: Failure | undefined;
  const fail = (error: unknown): void => void (failure ??= { error });
  try {
    unsubscribeCollecting(subscription, closed);
  } catch (error) {
    fail(error);
  }
  let awaited = closed.length + 1;
  const settled = (): void => {
    if (--awaited === 0) done(failure);
  };
  for (const closing of closed) closing.catch(fail).then(settled);
  whenCleanedUp(subscription, settled, fail);
}

/** Unsubscribes because time has run out. So nobody waits for any cleanup, not even what had begun before. */
export function leaveAtOnce(subscription: Subscription): void {
  try {
    unsubscribeCollecting(subscription, null);
  } finally {
    pending.books?.abandon(subscription);
  }
}
