import type { Gate } from '@weirx/core';
import { membersOf, type Wait } from '@weirx/core/engine';
import type { Root, Stage } from './stage.js';
import type { Tap } from './tap.js';

/** Who pauses: an operator whose queue is full, or the consumer. */
export type Holder = Stage | Root;

/** Follows a pause downstream, through shared streams and groups, to the one who is not just passing it on. */
export function holderOf(paused: Tap): Holder | null {
  const seen = new Set<Tap>();
  let tap = paused;
  for (;;) {
    seen.add(tap);
    const { reader } = tap;
    const root = reader ? null : (tap.stages[0]?.root ?? null);
    const onward = reader ? [reader.tap, ...(reader.parts ?? [])] : [...(root?.feeds?.members ?? [])];
    const next = onward.find((each) => each !== null && !seen.has(each) && each.paused);
    if (!next) return reader ?? root;
    tap = next;
  }
}

interface Standing {
  /** Whose it is. A producer that waits for a subject has no subscriber. */
  readonly tap: Tap | undefined;
  /** The moment, in the tracker's count, from which its present gate has put it off. */
  since: number;
}

/** Who waits at a gate, and which of them are being let through just now. */
export class Waits {
  /** Outermost first. */
  readonly resuming: { readonly gate: Gate; readonly since: number }[] = [];
  private readonly _standing = new Map<Wait, Standing>();

  add(wait: Wait, tap: Tap | undefined, now: number): void {
    // What is put off again by the same gate has been put off all along.
    const since = this.resuming.find(({ gate }) => gate === wait.standingAt)?.since ?? now;
    this._standing.set(wait, { tap, since });
    wait.ticket.add(() => this._standing.delete(wait));
  }

  /** Calls `advance`, since the turn of `wait` has come at its gate. */
  resume(wait: Wait, advance: Wait['advance'], now: () => number): Gate | null {
    const gate = wait.standingAt!;
    const standing = this._standing.get(wait);
    if (!standing) return advance();
    this.resuming.push({ gate, since: standing.since });
    try {
      const obstacle = advance();
      if (obstacle !== gate) standing.since = now();
      return obstacle;
    } finally {
      this.resuming.pop();
    }
  }

  /** The subscribers whose source has more to give and is waiting for a pause to end. */
  held(taps: Iterable<Tap>): Set<Tap> {
    const held = new Set<Tap>();
    const heeded = new Set<Gate | null>();
    for (const [wait, { tap }] of this._standing) {
      if (tap?.paused && wait.holdsValues) held.add(tap);
      else if (!tap && wait.standingAt) for (const gate of membersOf(wait.standingAt)) heeded.add(gate);
    }
    if (heeded.size === 0) return held;
    for (const tap of taps) if (tap.hot && heeded.has(tap.subscriber!.gate) && tap.paused) held.add(tap);
    return held;
  }

  clear(): void {
    this._standing.clear();
  }
}
