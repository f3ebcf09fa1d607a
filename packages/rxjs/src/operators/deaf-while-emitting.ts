import { filter, operator } from '@weirx/core';
import type { OperatorFunction } from '../types.js';

/**
 * RxJS's `bufferTime` opens a buffer only after it has delivered the one before. So a value that the consumer sends
 * in from inside the delivery is in none, and a completion finds none to flush. The engine's opens it first.
 */
export function deafWhileEmitting<T>(buffering: OperatorFunction<T, T[]>): OperatorFunction<T, T[]> {
  return operator((source, down) => {
    let emitting = false;
    down.listen(buffering(filter<T>(() => !emitting)(source)), (buffer) => {
      if (emitting) return;
      // What a paused consumer sets off by resuming is the source's own backlog, which must not be lost.
      emitting = !down.paused;
      try {
        down.next(buffer);
      } finally {
        emitting = false;
      }
    });
  });
}
