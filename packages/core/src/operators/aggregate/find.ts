import { checkFunction } from '../../checks/arguments.js';
import { finishWith } from '../../flow-control/finish-with.js';
import type { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import { identity } from '../../observable/pipe.js';
import type { Operator, TruthyTypesOf } from '../../protocol/types.js';
import type { SourcePredicate } from '../filter/first.js';

/**
 * Emits the first value that matches, or `undefined` if none does, and completes.
 *
 *     -1--2--3-|    find((n) => n > 1)
 *     ----(2|)
 *
 * Flow: passes a pause on.
 */
export function find<T>(predicate: BooleanConstructor): Operator<T, TruthyTypesOf<T>>;
export function find<T, S extends T>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
): Operator<T, S | undefined>;
export function find<T>(predicate: SourcePredicate<T>): Operator<T, T | undefined>;
export function find<T>(predicate: SourcePredicate<T>): Operator<T, T | undefined> {
  checkFunction('find', 'predicate', predicate);
  return search<T, T | undefined>(predicate, identity, undefined);
}

/** Ends with `answer` for the first match, or with `otherwise` on completion. */
export function search<T, R>(
  matches: SourcePredicate<T>,
  answer: (value: T, index: number) => R,
  otherwise: R,
): Operator<T, R> {
  return operator((source, down) => {
    let seen = 0;
    const end = (result: R): void => {
      finishWith(down, result);
      // The answer may be waiting its turn, and must be the only one.
      if (!down.isStopped) input.unsubscribe();
    };
    const input = down.branch<T>({
      next: (value) => {
        const index = seen++;
        if (matches(value, index, source)) end(answer(value, index));
      },
      complete: () => end(otherwise),
    });
    input.add(source.subscribe(input));
  });
}
