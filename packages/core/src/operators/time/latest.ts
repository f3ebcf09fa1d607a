import { none, type None } from '../../protocol/none.js';
import type { Subscriber } from '../../protocol/subscriber.js';

/** The newest value that an operator is holding back. */
export class Latest<T> {
  value: T | None = none;

  constructor(private readonly _down: Subscriber<T>) {}

  /** Emits and forgets the value, if there is one, and returns it. */
  emit(): T | None {
    const { value } = this;
    this.value = none;
    if (value !== none) this._down.next(value);
    return value;
  }
}
