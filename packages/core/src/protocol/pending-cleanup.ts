// What every bundle knows of work that outlasts a subscription. The books themselves are in cleanup.ts.
import type { Subscriber } from './subscriber.js';
import type { Subscription } from './subscription.js';

/** An error, boxed, since `undefined` can be one. */
export interface Failure {
  error: unknown;
}

export type FailureTaker = (error: unknown) => void;

export interface Books {
  /** The teardown of `subscription`, which had `owner`, begins. Returns the function to call when that is over. */
  open(subscription: Subscription, owner: Subscription | null): () => void;
  /** Calls `done` once the cleanup that a closed subscription left has settled. `onFailure` takes the errors of that. */
  wait(subscription: Subscription, done: () => void, onFailure?: FailureTaker): void;
  /** Lets all who wait for the cleanup that a closed subscription left go on. */
  abandon(subscription: Subscription): void;
  /** What to run at the teardown of `input` in place of `finalize`, if that has to wait. */
  putOff(input: Subscriber<any>, finalize: () => void): () => void;
  /** Offers to run `close`, and wait for it, before the release of a resource that the closing stream is made from. */
  offer(close: () => unknown): boolean;
  /** A stand-in for the cleanup that `ending` is about to leave, if there can be any. It is pending for whoever unsubscribes it. */
  anticipate(ending: Subscription): { unsubscribe(): void } | null;
}

export const pending: {
  /** Set only while some cleanup, anywhere in the process, is pending or may yet be. */
  books: Books | null;
  /** Rises whenever a subscription takes on work that may leave cleanup. One that has seen no rise has none. */
  epoch: number;
  /** Set once a release has failed. */
  watchHeldError?: (down: Subscriber<any>, error: unknown, delivered: () => boolean) => void;
} = { books: null, epoch: 0 };

/** Calls `done` once the cleanup that a closed subscription left pending has settled: at once if there is none. */
export function whenCleanedUp(subscription: Subscription, done: () => void, onFailure?: FailureTaker): void {
  if (pending.books) pending.books.wait(subscription, done, onFailure);
  else done();
}

/**
 * For an operator that keeps its source's error behind values. Returns the function that delivers it. If the consumer leaves
 * first the error is dropped with those values, unless it is a release's.
 */
export function holdError(down: Subscriber<any>, error: unknown): () => void {
  let delivered = false;
  pending.watchHeldError?.(down, error, () => delivered);
  return () => {
    delivered = !down.isStopped;
    down.error(error);
  };
}

/** Finds the consumer at the end of a chain, if it is of a kind that will wait when it leaves. */
export function failureTakerOf(subscription: Subscription): FailureTaker | undefined {
  for (let link: Subscription | null = subscription; link !== null; link = link._owner) {
    const take = (link as Subscriber<unknown>)._listener?.cleanupFailed;
    if (take) return take;
  }
  return undefined;
}
