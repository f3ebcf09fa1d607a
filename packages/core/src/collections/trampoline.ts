import { Nesting } from './nesting.js';
import { Queue } from './queue.js';

/** Runs tasks that start each other: by recursion while the stack is shallow, and then in a loop. */
export class Trampoline {
  private readonly _nesting = new Nesting();
  private _deferred: Queue<() => void> | null = null;

  run(task: () => void): void {
    const nesting = this._nesting;
    if (nesting.isFull) return (this._deferred ??= new Queue()).push(task);
    nesting.enter();
    try {
      task();
      if (nesting.isFull) while (this._deferred?.size) this._deferred.shift()();
    } finally {
      nesting.leave();
    }
  }
}
