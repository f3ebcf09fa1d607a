import { computed as derive, type ReadonlySignal } from '@preact/signals-core';
import { checkFunction } from '@weirx/core/engine';
import { Cell } from './cell.js';
import { meetCycle } from './cycles.js';
import { failure, type Judge, judgeFor, noOutcome, open, type Outcome } from './outcome.js';
import { running } from './tracking.js';
import { change, transaction } from './transaction.js';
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

class ComputedCell<T> extends Cell<T> implements ReadonlyState<T> {
  private readonly _signal: ReadonlySignal<Outcome<T>>;
  private _cycle: Outcome<never> | undefined = undefined;

  constructor(fn: () => T, judge: Judge<T>) {
    super();
    let outcome: Outcome<T> = noOutcome;
    this._signal = derive(() => {
      const { owner } = running;
      running.owner = null;
      try {
        outcome = judge(fn(), outcome);
      } catch (error) {
        outcome = failure(error, outcome);
      }
      running.owner = owner;
      return outcome;
    });
  }

  get value(): T {
    return open(this._read());
  }

  _read(): Outcome<T> {
    if (!change.isOpen) return this._readInTransaction();
    try {
      return this._signal.value;
    } catch (error) {
      // The function above throws nothing, so this is the signal library's word for a cycle, or the stack ran out.
      if (error instanceof RangeError) throw error;
      meetCycle();
      return (this._cycle ??= failure(
        new Error('computed: a cycle; its value depends on itself'),
        noOutcome,
      ));
    }
  }

  private _readInTransaction(): Outcome<T> {
    return transaction(() => this._read());
  }
}
