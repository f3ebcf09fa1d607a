import { checkFunction, Queue } from '@weirx/core/engine';
import { batched, inChange } from './change.js';

/** A state with a write that the graph has yet to see. */
export interface Staged {
  _publish(): void;
}

const staged = /* @__PURE__ */ new Queue<Staged>();
let depth = 0;

/**
 * Calls `fn` and returns its result. Its writes can be read at once, and count as one change: effects and subscribers
 * hear of them when the outermost transaction ends. If `fn` throws, the writes that it has made stay.
 */
export function transaction<T>(fn: () => T): T {
  checkFunction('transaction', 'fn', fn);
  return batched(() => {
    depth++;
    try {
      return fn();
    } finally {
      if (--depth === 0) publishStaged();
    }
  });
}

/** In a transaction a write waits until it is read, so that one which is undone before then disturbs nothing. */
export function stage(cell: Staged): void {
  if (depth > 0) staged.push(cell);
  else inChange(publish, cell);
}

export function publishStaged(): void {
  while (staged.size > 0) publish(staged.shift());
}

function publish(cell: Staged): void {
  cell._publish();
}
