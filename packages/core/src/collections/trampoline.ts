import { Queue } from './queue.js';

/** How deep synchronous rounds may nest. Up to here they run in the order that plain recursion gives. */
export const deepestNesting = 256;

/** Runs tasks that start each other: by recursion while the stack is shallow, and then in a loop. */
export class Trampoline {
  private _depth = 0;
  private _deferred: Queue<() => void> | null = null;

  run(task: () => void): void {
    if (this._depth === deepestNesting) return (this._deferred ??= new Queue()).push(task);
    const depth = ++this._depth;
    try {
      task();
      if (depth === deepestNesting) while (this._deferred?.size) this._deferred.shift()();
    } finally {
      this._depth--;
    }
  }
}
