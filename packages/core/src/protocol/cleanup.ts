import { hooks, reportError, reporting } from './hooks.js';
import { type Books, type Failure, type FailureTaker, failureTakerOf, pending } from './pending-cleanup.js';
import type { Subscriber } from './subscriber.js';
import { attach, childrenOf, Subscription } from './subscription.js';

interface CleanupWaiter {
  done(): void;
  onFailure: FailureTaker | undefined;
}

/** A subscription whose teardown is in progress, with the owner that it had, and the teardown that this one is a part of. */
interface Closing {
  readonly subscription: Subscription;
  readonly owner: Subscription | null;
  readonly outer: Closing | null;
}

// Beside the subscriptions, so that the many which leave none are no bigger.
const leftBehind = /* @__PURE__ */ new WeakMap<Subscription, Set<Cleanup>>();
const resourceUsers = /* @__PURE__ */ new WeakSet<Subscription>();
let unsettled = 0;
let innermost: Closing | null = null;

/**
 * Asynchronous work that may outlast a subscription, such as the release of a resource. Unless it has settled by the
 * time that subscription closes, it is then pending, for that one and for all that own it.
 */
export class Cleanup {
  /** `null` once there is nothing to wait for. */
  waiters: CleanupWaiter[] | null = [];
  /** One child of each subscription whose end makes it pending. */
  private readonly _reminders: Subscription[] = [];

  constructor(subscription?: Subscription) {
    unsettled++;
    pending.epoch++;
    pending.books = books;
    if (subscription) this._beginWith(subscription);
  }

  /**
   * A subscription that it was to begin with is closing. It is charged to each whose teardown is in progress, and so is
   * found through another library's operators too. An owner that is still open takes it over.
   */
  unsubscribe(): void {
    if (this.waiters === null) return;
    for (let closing = innermost; closing !== null; closing = closing.outer) {
      const { subscription, owner } = closing;
      leftBehind.set(subscription, (leftBehind.get(subscription) ?? new Set()).add(this));
      if (owner !== null && !owner.closed) return this._beginWith(owner);
    }
  }

  /** The work is over. Its failure goes to those who wait or are going to, and is reported if there are none. */
  settle(failure?: Failure): void {
    if (failure) {
      const takers = [
        ...(this.waiters ?? []).map((waiter) => waiter.onFailure),
        ...this._reminders.map(failureTakerOf),
      ].filter((take) => take !== undefined);
      if (takers.length === 0) reportError(failure.error);
      for (const take of takers) take(failure.error);
    }
    const { waiters } = this;
    if (waiters === null) return;
    this.waiters = null;
    if (--unsettled === 0) pending.books = null;
    for (const reminder of this._reminders.splice(0)) reminder.unsubscribe();
    for (const waiter of waiters) reporting(waiter.done);
  }

  private _beginWith(owner: Subscription): void {
    if (owner.closed) return;
    const reminder = new Subscription(this);
    this._reminders.push(reminder);
    // Another teardown may end the consumer, who must know by then what to wait for.
    attachFirst(owner, reminder);
  }
}

/** From now on, the async iterators that `input` reads are pending cleanup once they are closed. */
export function usesResource(input: Subscription): void {
  resourceUsers.add(input);
}

function attachFirst(owner: Subscription, child: Subscription): void {
  const teardown = owner._teardown;
  owner._teardown = undefined;
  if (teardown) attachFirst(owner, new Subscription(teardown));
  attach(owner, child);
  owner._firstChild = child;
}

function isUnderResource(): boolean {
  for (let closing = innermost; closing !== null; closing = closing.outer) {
    const { subscription, owner } = closing;
    if (resourceUsers.has(subscription)) return true;
    for (let link = owner; link !== null && !link.closed; link = link._owner)
      if (resourceUsers.has(link)) return true;
  }
  return false;
}

function mayLeaveCleanup(ending: Subscription): boolean {
  const tree = new Set([ending]);
  for (const subscription of tree) {
    const teardown = subscription._teardown as Cleanup | { of?: { feeder: Subscription | null } } | undefined;
    if (teardown instanceof Cleanup || leftBehind.has(subscription)) return true;
    // The subscriber of a shared source leads on to that.
    if (teardown?.of?.feeder) tree.add(teardown.of.feeder);
    for (const child of childrenOf(subscription)) tree.add(child);
  }
  return false;
}

const books: Books = {
  open(subscription, owner) {
    const outer = innermost;
    innermost = { subscription, owner, outer };
    return () => (innermost = outer);
  },

  wait(subscription, done, onFailure) {
    let awaited = 1;
    const waiter: CleanupWaiter = { done: () => --awaited === 0 && done(), onFailure };
    for (const cleanup of leftBehind.get(subscription) ?? []) if (cleanup.waiters?.push(waiter)) awaited++;
    waiter.done();
  },

  abandon(subscription) {
    for (const cleanup of leftBehind.get(subscription) ?? []) cleanup.settle();
  },

  putOff(input: Subscriber<any>, finalize) {
    const down = input._down!;
    if (!input._listener!.awaitsCleanup) return finalize;
    return () => {
      const endWait = hooks.tracer?.awaits(down, 'promise');
      books.wait(input, () => {
        endWait?.();
        // It may start the next stream, whose cleanup is no part of any teardown that is in progress.
        const outer = innermost;
        innermost = null;
        try {
          finalize();
        } finally {
          innermost = outer;
        }
      });
    };
  },

  offer(close) {
    if (!isUnderResource()) return false;
    const cleanup = new Cleanup();
    cleanup.unsubscribe();
    new Promise((resolve) => resolve(close())).then(
      () => cleanup.settle(),
      (error) => cleanup.settle({ error }),
    );
    return true;
  },

  anticipate(ending) {
    if (!mayLeaveCleanup(ending)) return null;
    const standIn = new Cleanup();
    let failure: Failure | undefined;
    ending.add(() =>
      books.wait(
        ending,
        () => standIn.settle(failure),
        (error) => (failure ??= { error }),
      ),
    );
    return standIn;
  },
};
