import { checkFunction } from '../../checks/arguments.js';
import { finishWith } from '../../flow-control/finish-with.js';
import { operator } from '../../observable/operator.js';
import { identity } from '../../observable/pipe.js';
import { EmptyError, NotFoundError, SequenceError } from '../../protocol/errors.js';
import { none, type None } from '../../protocol/none.js';
import type { Operator, TruthyTypesOf } from '../../protocol/types.js';
import type { SourcePredicate } from './first.js';

/**
 * Emits the one value, or the one that matches, on completion. It fails with a `SequenceError` on a second,
 * a `NotFoundError` if nothing matched, and an `EmptyError` if there was no value at all.
 *
 *     -a-----|
 *     -------(a|)
 *
 * Flow: passes a pause on.
 */
export function single<T>(predicate: BooleanConstructor): Operator<T, TruthyTypesOf<T>>;
export function single<T>(predicate?: SourcePredicate<T>): Operator<T>;
export function single<T>(predicate?: SourcePredicate<T>): Operator<T> {
  if (predicate) checkFunction('single', 'predicate', predicate);
  return onlyOne(predicate, identity);
}

/** `single`, with each of its own errors passed through `finish`. */
export function onlyOne<T>(
  predicate: SourcePredicate<T> | undefined,
  finish: (error: Error) => Error,
): Operator<T> {
  return operator((source, down) => {
    let match: T | None = none;
    let seen = 0;
    down.listen(source, {
      next: (value) => {
        const index = seen++;
        if (predicate && !predicate(value, index, source)) return;
        if (match !== none) throw finish(new SequenceError('Too many matching values'));
        match = value;
      },
      complete: () => {
        if (match !== none) finishWith(down, match);
        else down.error(finish(seen > 0 ? new NotFoundError('No matching values') : new EmptyError()));
      },
    });
  });
}
