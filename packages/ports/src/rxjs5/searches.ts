// The methods that look for a value, or for a difference.
import * as core from '@weirx/core';
import { none, Queue } from '@weirx/core/engine';
import type { Call } from '../chain/call.js';
import type { Method } from '../chain/dialect.js';
import { type Declared, taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';

type Test = (value: unknown, index: number) => boolean;

function testOf(call: Call, predicate: unknown, thisArg?: unknown): Test {
  return (op.seeingSource(call, predicate, thisArg) as Test | undefined) ?? (() => true);
}

/** `first` and `last` have a result selector between the predicate and the default. */
export function picking(pick: Method): Declared<Method> {
  return taking(
    'predicate?: function, resultSelector?: function, defaultValue?: any',
    (call, predicate, select, fallback) => {
      const test = testOf(call, predicate);
      const picked = pick(
        call,
        null,
        ...(fallback === undefined ? [] : [fallback]),
      ) as core.Operator<unknown>;
      if (!select) return core.pipe(core.filter(test), picked);
      return core.pipe(
        core.map((value, index) => (test(value, index) ? select(value, index) : none)),
        core.filter((result) => result !== none),
        picked,
      );
    },
  );
}

export const find: Declared<Method> = taking(
  'predicate: function, thisArg?: any',
  (call, predicate, thisArg) => core.find(testOf(call, predicate, thisArg)),
);

/** Gives `undefined` if there are values and none passes. Its error for too many is a string, as in the original. */
export const single: Declared<Method> = taking('predicate?: function', (call, predicate) =>
  core.pipe(
    core.throwIfEmpty(),
    core.filter(testOf(call, predicate)),
    core.reduce((_, value, index) => {
      if (index > 0) throw 'Sequence contains more than one element';
      return value;
    }, undefined as unknown),
  ),
);

/** That one side is longer shows only at its next value after the other's end, or at its own end. */
export const sequenceEqual: Declared<Method> = taking(
  'other: stream, comparer?: function',
  (call, other, comparer) => {
    const second = call.stream(other);
    const same = comparer ?? ((a: unknown, b: unknown) => a === b);
    return core.operator((source, down) => {
      const unmatched = [new Queue<unknown>(), new Queue<unknown>()];
      const answer = (equal: boolean): void => {
        inputs.unsubscribe();
        down.listen(core.of(equal));
      };
      const inputs = down.branch();
      let oneEnded = false;
      [second, source].forEach((stream, side) => {
        const opposite = unmatched[1 - side];
        inputs.listen(stream, {
          next: (value) => {
            if (opposite.size === 0) return oneEnded ? answer(false) : unmatched[side].push(value);
            if (!(side === 1 ? same(value, opposite.shift()) : same(opposite.shift(), value))) answer(false);
          },
          complete: () => (oneEnded ? answer(unmatched.every(({ size }) => size === 0)) : (oneEnded = true)),
        });
      });
    });
  },
);
