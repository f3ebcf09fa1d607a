import { inTurn } from './gate.js';
import type { Subscriber } from './subscriber.js';

/** Emits a last value and completes, in turn. */
export function finishWith<T>(down: Subscriber<T>, value: T): void {
  inTurn(down, () => {
    down.next(value);
    down.complete();
  });
}
