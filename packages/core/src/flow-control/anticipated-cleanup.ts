// A shared source gets its last signal out before it is torn down, so its members leave before its cleanup has begun.
import { Cleanup } from '../protocol/cleanup.js';
import { type Failure, hasLeftCleanup, ledger, whenCleanedUp } from '../protocol/pending-cleanup.js';
import type { Subscription } from '../protocol/subscription.js';
import type { FanOutGate, Membership } from './fan-out-gate.js';

/** Runs `signal`, which tells a gate's members that its feeder has ended. The cleanup which that leaves is pending for each. */
export function passEnd(gate: FanOutGate, signal: () => void): void {
  gate._anticipated = gate.feeder && anticipateCleanup(gate.feeder);
  try {
    gate._endWith(signal);
  } finally {
    gate._anticipated = null;
  }
}

/** Stands in for the cleanup that `ending` is about to leave, or is `null` if there can be none. */
function anticipateCleanup(ending: Subscription): Cleanup | null {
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
