import { ContextGate } from '../../flow-control/async-context.js';
import { isEviction } from '../../flow-control/eviction.js';
import type { Gate } from '../../flow-control/gate.js';
import type { Observable } from '../../observable/observable.js';
import { reporting } from '../../protocol/hooks.js';
import type { Failure } from '../../protocol/pending-cleanup.js';
import type { Subscriber } from '../../protocol/subscriber.js';

export interface Reader {
  wantsValue(): boolean;
  arrive(value: unknown): void;
  /** The source has ended, or failed. */
  endInput(failure: Failure | undefined): void;
}

const resolved = /* @__PURE__ */ Promise.resolve();

/** A pool's subscription to its source, which it pauses while the pool wants no value. */
export class PoolInput {
  reading = true;
  readonly gate: Gate;
  private _subscriber: Subscriber<unknown> | undefined = undefined;
  private _resumeDue = false;
  private _stirred = false;

  /** A pause reaches the source through the slots that fill up. If they never can, it must be passed on. */
  constructor(
    private readonly _down: Subscriber<unknown>,
    passesPauseOn: boolean,
    private readonly _reader: Reader,
  ) {
    this.gate = new ContextGate(passesPauseOn ? _down.gate : null);
  }

  read(source: Observable<unknown>): void {
    const { _down: down, _reader: reader } = this;
    const end = (failure?: Failure): void => {
      if (!this.reading) return;
      this.reading = false;
      reader.endInput(failure);
    };
    // An open input tells a sequence that the pool has work to come, even where its source is an array.
    const work = down.branch();
    this._subscriber = down.branch({
      gate: this.gate,
      next: (value) => {
        if (this.reading) reader.arrive(value);
        if (this.reading && !reader.wantsValue()) this.gate.pause();
      },
      error: (error) => (isEviction(error) ? down.error(error) : end({ error })),
      complete: end,
      finalize: () => work.unsubscribe(),
    });
    this._subscriber.add(source.subscribe(this._subscriber));
  }

  leave(): void {
    reporting(() => this._subscriber!.unsubscribe());
  }

  /**
   * Pauses or resumes the source. Waking it once for all the slots that come free together is much cheaper than once for each,
   * so where more may, it waits for a microtask in which none does.
   */
  adjust(moreMayComeFree: boolean): void {
    this._stirred = moreMayComeFree;
    if (!this._reader.wantsValue()) this.gate.pause();
    else if (!moreMayComeFree) this.gate.resume();
    else if (!this._resumeDue) this._resumeSoon();
  }

  private _resumeSoon(): void {
    this._resumeDue = true;
    resolved.then(this._resume);
  }

  private readonly _resume = (): void => {
    const stirred = this._stirred;
    this._resumeDue = this._stirred = false;
    if (stirred) this._resumeSoon();
    else if (this.reading) this.adjust(false);
  };
}
