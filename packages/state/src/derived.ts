import type { ReadonlySignal } from '@preact/signals-core';
import { Cell } from './cell.js';
import { batched, change } from './change.js';
import { meetCycle } from './cycles.js';
import { open, type Outcome } from './outcome.js';
import { publishStaged } from './transaction.js';
import type { ReadonlyState } from './types.js';

/** A cell that may have to run users' code when it is read. */
export abstract class DerivedCell<T> extends Cell<T> implements ReadonlyState<T> {
  /** Its function must throw nothing, and give a failure instead. */
  protected abstract readonly _signal: ReadonlySignal<Outcome<T>>;

  get value(): T {
    return change.isOpen ? open(this._read()) : this._valueInChange();
  }

  _read(): Outcome<T> {
    publishStaged();
    try {
      return this._signal.value;
    } catch (error) {
      // Either the stack has run out, or this is the signal library's word for a cycle.
      if (error instanceof RangeError) throw error;
      meetCycle();
      return this._readInCycle();
    }
  }

  /** What a reader gets on whom this cell is itself waiting. */
  protected abstract _readInCycle(): Outcome<T>;

  private _valueInChange(): T {
    return batched(() => this.value);
  }
}
