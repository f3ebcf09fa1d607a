import { checkFunction } from '../../checks/arguments.js';
import { operator } from '../../observable/operator.js';
import type { Operator } from '../../protocol/types.js';

/**
 * Calls `callback` when the subscription ends, for whatever reason, after the source's teardown.
 *
 *     -a--b--|
 *     -a--b--|
 *
 * Flow: passes a pause on.
 */
export function finalize<T>(callback: () => void): Operator<T> {
  checkFunction('finalize', 'callback', callback);
  return operator((source, down) => {
    try {
      down.add(source.subscribe(down));
    } finally {
      down.add(callback);
    }
  });
}
