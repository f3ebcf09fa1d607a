import { checkFunction } from '../../checks/arguments.js';
import { Queue } from '../../collections/queue.js';
import { finishWith } from '../../flow-control/finish-with.js';
import { toStream } from '../../inputs/to-stream.js';
import type { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';

interface Side<T> {
  /** The values that the other side has yet to match. */
  unmatched: Queue<T>;
  done: boolean;
}

/**
 * Emits whether the source and `other` have the same values in the same order, as soon as that is known.
 *
 *     -a--b--|
 *     --a----b-|
 *     ---------(t|)
 *
 * Flow: passes a pause on to both. It keeps the values by which one is ahead.
 */
export function sequenceEqual<T>(
  other: ObservableInput<T>,
  same: (a: T, b: T) => boolean = (a, b) => a === b,
): Operator<T, boolean> {
  checkFunction('sequenceEqual', 'the comparator', same);
  return comparing(
    toStream(other, 'sequenceEqual', 'the other stream'),
    same,
    (first, last) => first + last === 0,
  );
}

/** `sequenceEqual`, whose last word is given the number of unmatched values of the first stream to end, and of the last. */
export function comparing<T>(
  second: Observable<T>,
  same: (a: T, b: T) => boolean,
  equalAtEnd: (first: number, last: number) => boolean,
): Operator<T, boolean> {
  return operator<T, boolean>(
    (source, down) => {
      let decided = false;
      const decide = (equal: boolean): void => {
        // The answer may have to wait its turn, and must be the only one.
        if (!decided) finishWith(down, equal);
        decided = true;
      };
      const compare = (stream: Observable<T>, own: Side<T>, opposite: Side<T>): void => {
        down.listen(stream, {
          next: (value) => {
            if (opposite.unmatched.size > 0) {
              if (!same(value, opposite.unmatched.shift())) decide(false);
            } else if (opposite.done) decide(false);
            else own.unmatched.push(value);
          },
          complete: () => {
            own.done = true;
            if (opposite.done) decide(equalAtEnd(opposite.unmatched.size, own.unmatched.size));
          },
        });
      };
      const left: Side<T> = { unmatched: new Queue(), done: false };
      const right: Side<T> = { unmatched: new Queue(), done: false };
      compare(source, left, right);
      compare(second, right, left);
    },
    [second],
  );
}
