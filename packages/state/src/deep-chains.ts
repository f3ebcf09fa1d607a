// A computed's first run calls the next one's, so a long chain would use up the stack. Just before that, the deepest is
// put off and the chain unwinds. The outermost then computes that one, from an empty stack, and starts again.
import type { Cell } from './cell.js';
import { meetCycle, retryCycles } from './cycles.js';
import { untracked } from './tracking.js';

/** As arguments these take 128 kB: room for the levels up to the next look, and the 40 kB that V8 needs to compile. */
const paddingLength = 16_000;
const levelsBetweenLooks = 32;

/** How many first runs are going on inside each other. */
let depth = 0;
let putOff: Cell<any> | null = null;

/** Gives the function for the first run of `cell`, which calls `fn`. */
export function firstRunOf<T>(cell: Cell<T>, fn: () => T): () => T {
  // One that is made in a first run would be replaced by another when that starts again.
  const canBePutOff = depth === 0;
  return () => {
    try {
      if (++depth % levelsBetweenLooks === 0 && canBePutOff) checkRoom(cell);
      const value = fn();
      if (depth > 1 || putOff === null) return value;
    } catch (error) {
      if (depth > 1 || putOff === null) throw error;
    } finally {
      depth--;
    }
    computePutOff();
    return fn();
  };
}

function checkRoom(cell: Cell<any>): void {
  try {
    Reflect.apply(() => {}, undefined, new Array(paddingLength));
  } catch (overflow) {
    putOff = cell;
    // Like one that met a cycle, it has to run again though nothing that it read has changed.
    meetCycle();
    throw overflow;
  }
}

function computePutOff(): void {
  const cell = putOff!;
  putOff = null;
  retryCycles();
  untracked(() => cell._read());
}
