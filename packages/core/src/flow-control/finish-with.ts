import type { Subscriber } from '../protocol/subscriber.js';
import { inTurn } from './waiters.js';

/** Emits a last value and completes, in turn. */
export function finishWith<T>(down: Subscriber<T>, value: T): void {
  inTurn(down, () => {
    down.next(value);
    down.complete();
  });
}
