// How an operator with a backlog keeps from starving the other sources of its consumer.
import { runFor, type Subscriber } from '../protocol/subscriber.js';
import type { Gate } from './gate.js';
import { takeTurns, waitAtBack, Way } from './waiters.js';

/** Returns a function that a queue calls when a pause has stopped it. `flush` is then called in the queue's next turn. */
export function turnsFor(down: Subscriber<any>, flush: () => void): () => void {
  let asked = false;
  let inLine = false;
  return () => {
    asked = true;
    if (inLine) return;
    inLine = true;
    takeTurns(down, () => {
      asked = false;
      flush();
      return (inLine = asked);
    });
  };
}

/**
 * For an operator that is about to start a queued inner stream, which could park ahead of everyone again. If other sources
 * are waiting for the turn that is in progress, has `goOn` called after theirs, and returns the subscriber that waits.
 */
export function yieldTurn(down: Subscriber<any>, goOn: () => void): Subscriber<never> | null {
  let gate: Gate | null = down.gate;
  while (gate !== null && !hasSourceBehind(gate)) gate = gate._parent;
  if (gate === null) return null;
  const waiting = down.branch<never>();
  waitAtBack(waiting, gate, () => {
    waiting.unsubscribe();
    runFor(down, goOn);
  });
  return waiting;
}

/** Whether a source is waiting behind the one that a resume is running. */
function hasSourceBehind(gate: Gate): boolean {
  for (let link = gate._end; link !== gate._line; link = link.next)
    if (link.next.item?.has(Way.IsSource)) return true;
  return false;
}
