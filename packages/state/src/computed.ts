import { computed as derive, type ReadonlySignal } from '@preact/signals-core';
import { checkFunction } from '@weirx/core/engine';
import { CycleError } from './cycles.js';
import { firstRunOf } from './deep-chains.js';
import { DerivedCell } from './derived.js';
import { failure, type Judge, judgeFor, noOutcome, type Outcome } from './outcome.js';
import { running } from './tracking.js';
import type { ReadonlyState, StateOptions } from './types.js';

/**
 * Makes a read-only state whose value is what `fn` returns. `fn` runs only when the value is wanted and something that
 * it read has changed. What it throws is kept, and thrown to each reader.
 *
 * Flow: a paused consumer gets only the latest value, when it resumes.
 */
export function computed<T>(fn: () => T, options?: StateOptions<T>): ReadonlyState<T> {
  checkFunction('computed', 'fn', fn);
  return new ComputedCell(fn, judgeFor('computed', options));
}

class ComputedCell<T> extends DerivedCell<T> {
  protected readonly _signal: ReadonlySignal<Outcome<T>>;

  constructor(fn: () => T, judge: Judge<T>) {
    super();
    let outcome: Outcome<T> = noOutcome;
    let run = firstRunOf(this, fn);
    this._signal = derive(() => {
      const { owner } = running;
      if (owner !== null) running.owner = null;
      try {
        outcome = judge(run(), outcome);
      } catch (error) {
        outcome = failure(error, outcome);
      }
      if (run !== fn) run = fn;
      if (owner !== null) running.owner = owner;
      return outcome;
    });
  }

  protected _readInCycle(): Outcome<T> {
    return failure(new CycleError('computed: a cycle; its value depends on itself'), noOutcome);
  }
}
