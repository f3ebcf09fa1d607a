import { hooks, reportError } from '../../protocol/hooks.js';
import type { Subscriber } from '../../protocol/subscriber.js';

/** A merger's inner promises. One has no teardown and cannot wait, so it needs no stream and no subscriber of its own. */
export class PromisedSlots<T> {
  /** `_release` frees a slot. It is dropped at the end, since a promise that never settles keeps its handlers. */
  constructor(
    private readonly _down: Subscriber<T>,
    private _release: (() => void) | null,
  ) {
    _down.add(() => (this._release = null));
  }

  await(promise: Promise<T>): void {
    const endWait = hooks.tracer?.awaits(this._down, 'promise');
    promise.then(endWait ? (value) => (endWait(), this._deliver(value)) : this._deliver, this._fail);
  }

  // What a teardown throws would otherwise reject a promise that nobody holds.

  private readonly _deliver = (value: T): void => {
    const down = this._down;
    if (down.closed) return;
    try {
      down.next(value);
      if (!down.isStopped) this._release!();
    } catch (error) {
      reportError(error);
    }
  };

  private readonly _fail = (reason: unknown): void => {
    try {
      this._down.error(reason);
    } catch (error) {
      reportError(error);
    }
  };
}
