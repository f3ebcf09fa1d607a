import type { Observable, Observer, Subscriber } from '@weirx/core';
import { withInputs } from '@weirx/core/engine';
import { Subject } from '@weirx/subjects';

/** A subject of two halves that need not be connected, as `Subject.create` makes it. */
export class PairedSubject<T> extends Subject<T> {
  constructor(
    private readonly _input: Partial<Observer<T>>,
    private readonly _output: Observable<T>,
  ) {
    super();
    withInputs(this, [_output]);
  }

  override next(value: T): void {
    this._input.next?.(value);
  }

  override error(error: unknown): void {
    this._input.error?.(error);
  }

  override complete(): void {
    this._input.complete?.();
  }

  protected override _subscribe(subscriber: Subscriber<T>): void {
    this._output.subscribe(subscriber);
  }
}
