import { type Signal, signal } from '@preact/signals-core';
import { checkFunction } from '@weirx/core/engine';
import { Cell } from './cell.js';
import { retryCycles } from './cycles.js';
import { byIdentity, type Judge, judgeFor, noOutcome, open, type Outcome } from './outcome.js';
import { untracked } from './tracking.js';
import { change, endlessChange, isRunaway, transaction } from './transaction.js';
import type { State, StateOptions } from './types.js';

/**
 * Makes a state: a value that you read with `value` and write with `set` or `update`, and a stream of its changes.
 *
 * Flow: a paused consumer gets only the latest value, when it resumes.
 */
export function state<T>(initial: T, options?: StateOptions<T>): State<T> {
  return new StateCell(initial, judgeFor('state', options));
}

class StateCell<T> extends Cell<T> implements State<T> {
  private readonly _signal: Signal<Outcome<T>>;
  /** The signal's value, which can be read here without depending on it. */
  private _outcome: Outcome<T>;
  /** With `equals`: the outcome that the change numbered `_writtenIn` found, so that writing it back is no change. */
  private _original: Outcome<T> = noOutcome;
  private _writtenIn = 0;

  constructor(
    initial: T,
    private readonly _judge: Judge<T>,
  ) {
    super();
    this._signal = signal((this._outcome = _judge(initial, noOutcome)));
  }

  get value(): T {
    return open(this._signal.value);
  }

  set(value: T): void {
    let outcome = this._judge(value, this._outcome);
    if (outcome === this._outcome) return;
    if (this._judge !== byIdentity && change.isOpen) outcome = this._orOriginal(value);
    if (change.isOpen) this._write(outcome);
    else transaction(() => this._write(outcome));
  }

  update(fn: (value: T) => T): void {
    checkFunction('update', 'fn', fn);
    this.set(untracked(() => fn(this.value)));
  }

  _read(): Outcome<T> {
    return this._signal.value;
  }

  private _write(outcome: Outcome<T>): void {
    write(this._signal, outcome);
    this._outcome = outcome;
  }

  private _orOriginal(value: T): Outcome<T> {
    if (this._writtenIn === change.begun) return this._judge(value, this._original);
    this._writtenIn = change.begun;
    this._original = this._outcome;
    return this._judge(value, noOutcome);
  }
}

/** Must be called in a transaction. */
export function write<T>(target: Signal<T>, value: T): void {
  if (isRunaway()) throw endlessChange();
  change.writes++;
  try {
    target.value = value;
    retryCycles();
  } catch (error) {
    // The signal library refuses a write after 100 rounds of effects.
    throw error instanceof RangeError ? error : endlessChange();
  }
}
