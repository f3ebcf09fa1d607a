import { Queue } from '../collections/queue.js';
import { type AsyncContext, currentContext } from './async-context.js';

/** A queue whose values are passed on in the async context in which they arrived. */
export class ContextQueue<T> extends Queue<T> {
  private readonly _contexts = new Queue<AsyncContext | null>();

  override push(value: T): void {
    super.push(value);
    this._contexts.push(currentContext());
  }

  override shift(): T {
    const value = super.shift();
    // Emptying a long queue has cleared both.
    if (this._contexts.size > 0) this._contexts.shift();
    return value;
  }

  override clear(): void {
    super.clear();
    this._contexts.clear();
  }

  /** Removes the oldest value, and calls `take` with it in its context. */
  shiftInto(take: (value: T) => void): void {
    const context = this._contexts.at(0);
    if (context === null) take(this.shift());
    else context.runInAsyncScope(take, undefined, this.shift());
  }
}
