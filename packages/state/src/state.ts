import { type Signal, signal } from '@preact/signals-core';
import { checkFunction } from '@weirx/core/engine';
import { Cell } from './cell.js';
import { write } from './change.js';
import { type Judge, judgeFor, noOutcome, open, type Outcome } from './outcome.js';
import { untracked } from './tracking.js';
import { stage, type Staged } from './transaction.js';
import type { State, StateOptions } from './types.js';

/**
 * Makes a state: a value that you read with `value` and write with `set` or `update`, and a stream of its changes.
 *
 * Flow: a paused consumer gets only the latest value, when it resumes.
 */
export function state<T>(initial: T, options?: StateOptions<T>): State<T> {
  return new StateCell(initial, judgeFor('state', options));
}

class StateCell<T> extends Cell<T> implements State<T>, Staged {
  private readonly _signal: Signal<Outcome<T>>;
  /** The signal's value, which can be read here without depending on it. */
  private _published: Outcome<T>;
  /** Ahead of `_published` while a write is staged. */
  private _latest: Outcome<T>;

  constructor(
    initial: T,
    private readonly _judge: Judge<T>,
  ) {
    super();
    this._signal = signal((this._latest = this._published = _judge(initial, noOutcome)));
  }

  get value(): T {
    return open(this._read());
  }

  set(value: T): void {
    const latest = this._latest;
    const outcome = this._judge(value, latest);
    if (outcome === latest) return;
    if (latest !== this._published) this._latest = this._judge(value, this._published);
    else {
      this._latest = outcome;
      stage(this);
    }
  }

  update(fn: (value: T) => T): void {
    checkFunction('update', 'fn', fn);
    this.set(untracked(() => fn(open(this._latest))));
  }

  _read(): Outcome<T> {
    if (this._latest !== this._published) this._publish();
    return this._signal.value;
  }

  _publish(): void {
    const published = this._published;
    if (this._latest === published) return;
    this._published = this._latest;
    if (!write(this._signal, this._latest)) this._latest = this._published = published;
  }
}
