import { checkFunction } from '../../checks/arguments.js';
import type { Operator } from '../../protocol/types.js';
import { repeating } from './repeat.js';

/**
 * Runs the source, and again after each completion for as long as `condition` holds. That gets the number
 * of rounds so far.
 *
 *     -a-|          repeatWhile((rounds) => rounds < 3)
 *     -a--a--a-|
 *
 * Flow: passes a pause on, and starts no new round while paused, unless the source is hot.
 */
export function repeatWhile<T>(condition: (rounds: number) => boolean): Operator<T> {
  checkFunction('repeatWhile', 'condition', condition);
  return repeating(condition);
}
