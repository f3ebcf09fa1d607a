// The signal library sees a change where `!==` does, and knows nothing of `equals`. So a signal holds an outcome: the
// value itself where `!==` judges it rightly, and otherwise a box whose identity does.
import { checkFunction, checkOptions } from '@weirx/core/engine';
import { CycleError } from './cycles.js';
import { untracked } from './tracking.js';
import type { StateOptions } from './types.js';

class Box {
  constructor(
    readonly content: unknown,
    readonly isError = false,
  ) {}
}

export type Outcome<T> = T | Box;

/** Gives the outcome that stands for `value`, which is `previous` itself if nothing has changed. */
export type Judge<T> = (value: T, previous: Outcome<T>) => Outcome<T>;

/** What comes before the first outcome. Nothing is equal to it. */
export const noOutcome: Outcome<never> = /* @__PURE__ */ new Box(undefined, true);

const notANumber = /* @__PURE__ */ new Box(NaN);
const minusZero = /* @__PURE__ */ new Box(-0);

function byIdentity<T>(value: T): Outcome<T> {
  if (value === 0) return Object.is(value, -0) ? minusZero : value;
  return Number.isNaN(value) ? notANumber : value;
}

export function judgeFor<T>(name: string, options: StateOptions<T> | undefined): Judge<T> {
  checkOptions(name, options);
  const equals = options?.equals;
  if (equals === undefined) return byIdentity;
  checkFunction(name, 'equals', equals);
  return (value, previous) =>
    !isFailure(previous) && untracked(() => equals(open(previous), value)) ? previous : new Box(value);
}

/** The outcome that stands for `error`. The same error again is no change, nor is a cycle that is still there. */
export function failure(error: unknown, previous: Outcome<unknown>): Outcome<never> {
  if (previous === noOutcome || !isFailure(previous)) return new Box(error, true);
  const { content } = previous;
  const isRepeat = content === error || (content instanceof CycleError && error instanceof CycleError);
  return isRepeat ? previous : new Box(error, true);
}

export function isFailure(outcome: Outcome<unknown>): outcome is Box & { isError: true } {
  return outcome instanceof Box && outcome.isError;
}

/** Returns the value, or throws the error. */
export function open<T>(outcome: Outcome<T>): T {
  if (typeof outcome !== 'object' || !(outcome instanceof Box)) return outcome as T;
  if (outcome.isError) throw outcome.content;
  return outcome.content as T;
}
