// A shared source gets its last signal out before it is torn down, so its members leave before its cleanup has begun.
import { Cleanup } from '../protocol/cleanup.js';
import { type Failure, hasLeftCleanup, ledger, whenCleanedUp } from '../protocol/pending-cleanup.js';
import type { Subscription } from '../protocol/subscription.js';
import type { Unsubscribable } from '../protocol/types.js';

/** The teardown by which a member leaves a shared source, which may then end too. */
export interface Membership extends Unsubscribable {
  readonly of: { readonly feeder: Subscription | null };
}

/** Stands in for the cleanup that `ending` is about to leave, or is `null` if there can be none. */
export function anticipateCleanup(ending: Subscription): Cleanup | null {
  if (ledger.unsettled === 0 || !mayLeaveCleanup(ending)) return null;
  const standIn = new Cleanup();
  let failure: Failure | undefined;
  ending.add(() =>
    whenCleanedUp(
      ending,
      () => standIn.settle(failure),
      (error) => (failure ??= { error }),
    ),
  );
  return standIn;
}

function mayLeaveCleanup(ending: Subscription): boolean {
  const tree = new Set([ending]);
  for (const subscription of tree) {
    const { _teardown: teardown, _firstChild: first } = subscription;
    if (teardown instanceof Cleanup || hasLeftCleanup(subscription)) return true;
    const feeder = (teardown as Membership | undefined)?.of?.feeder;
    if (feeder) tree.add(feeder);
    for (let child = first; child !== null; child = child._younger === first ? null : child._younger)
      tree.add(child);
  }
  return false;
}
