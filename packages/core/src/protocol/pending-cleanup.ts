import type { Cleanup } from './cleanup.js';
import type { Subscriber } from './subscriber.js';
import type { Subscription } from './subscription.js';

/** An error, boxed, since `undefined` can be one. */
export interface Failure {
  error: unknown;
}

/** Someone who waits for cleanup. With `onFailure` it takes the error of a release, which is otherwise reported. */
export interface CleanupWaiter {
  done(): void;
  onFailure: ((error: unknown) => void) | undefined;
}

export const ledger = {
  /** How much cleanup, in the whole process, is pending or may yet be. At zero there is nothing to look for. */
  unsettled: 0,
  /** Rises whenever a subscription takes on work that may leave cleanup. One that has seen no rise has none. */
  epoch: 0,
  /** What the teardown in progress has set going, and no open subscription has taken over. */
  begun: [] as Cleanup[],
};

// Beside the subscriptions, so that the many which leave none are no bigger.
const leftBehind = /* @__PURE__ */ new WeakMap<Subscription, Set<Cleanup>>();

/**
 * Charges a subscription that is closing with the cleanup begun from position `start` on. An owner that is still open
 * takes it over; otherwise it stays for the teardown around this one. Returns the position to go on from.
 */
export function chargeCleanup(subscription: Subscription, owner: Subscription | null, start: number): number {
  const { begun } = ledger;
  const pending = leftBehind.get(subscription) ?? new Set();
  leftBehind.set(subscription, pending);
  for (const cleanup of begun.slice(start)) pending.add(cleanup);
  if (owner !== null && !owner.closed) for (const cleanup of begun.splice(start)) cleanup.beginWith(owner);
  return begun.length;
}

/** Calls `done` once the cleanup that a closed subscription left pending has settled: at once if there is none. */
export function whenCleanedUp(
  subscription: Subscription,
  done: () => void,
  onFailure?: (error: unknown) => void,
): void {
  let awaited = 1;
  const waiter: CleanupWaiter = {
    done() {
      if (--awaited === 0) done();
    },
    onFailure,
  };
  for (const cleanup of leftBehind.get(subscription) ?? []) if (cleanup.addWaiter(waiter)) awaited++;
  waiter.done();
}

/**
 * `whenCleanedUp` for a subscription that began in `epoch` and is about to close. If no cleanup can come it does not wait
 * for the teardown either, so `done` stays ahead of the microtasks which that queues.
 */
export function afterCleanup(
  subscription: Subscription,
  epoch: number,
  done: () => void,
  onFailure?: (error: unknown) => void,
): void {
  if (ledger.unsettled === 0 || ledger.epoch === epoch) done();
  else subscription.add(() => whenCleanedUp(subscription, done, onFailure));
}

/** From inside a teardown, runs work that is no part of it. Whatever that unsubscribes is not charged to the teardown. */
export function apartFromTeardown(work: () => void): void {
  const { length } = ledger.begun;
  try {
    work();
  } finally {
    ledger.begun.length = length;
  }
}

export function hasLeftCleanup(subscription: Subscription): boolean {
  return leftBehind.has(subscription);
}

/** Finds the consumer at the end of a chain, if it is of a kind that will wait when it leaves. */
export function failureTakerOf(subscription: Subscription): ((error: unknown) => void) | undefined {
  for (let link: Subscription | null = subscription; link !== null; link = link._owner) {
    const take = (link as Subscriber<unknown>)._listener?.cleanupFailed;
    if (take) return take;
  }
  return undefined;
}

/** Sees to it that nobody waits for the cleanup that a closed subscription left pending. */
export function abandonCleanup(subscription: Subscription): void {
  for (const cleanup of leftBehind.get(subscription) ?? []) cleanup.abandon();
}
