import * as core from '@weirx/core';
import { ConnectableObservable } from '@weirx/multicast';

type Subject = core.SubjectLike<unknown>;

/** Each connection has a subject of its own, which is still replayed after its end, until the next is made. */
export class Replaying extends ConnectableObservable<unknown> {
  private _lastConnected: Subject | undefined;

  /** `connecting` sees the subscriber that will feed the subject. */
  constructor(
    source: core.Observable<unknown>,
    makeSubject: () => Subject,
    connecting?: (feeder: core.Subscriber<unknown>) => void,
  ) {
    super(source, makeSubject, (feeder) => {
      this._lastConnected = this.getSubject();
      connecting?.(feeder);
    });
  }

  /** A subscriber of the result connects if need be, so it has no use for what an ended connection held. */
  override refCount(): core.Observable<unknown> {
    const forgetEnded = (): void => {
      if (this._hasEnded) this._lastConnected = undefined;
    };
    return super.refCount().pipe(core.tap({ subscribe: forgetEnded }));
  }

  protected override _subscribe(subscriber: core.Subscriber<unknown>): core.TeardownLogic {
    return this._hasEnded ? this._lastConnected!.subscribe(subscriber) : super._subscribe(subscriber);
  }

  private get _hasEnded(): boolean {
    return this._lastConnected !== undefined && this._lastConnected !== this.getSubject();
  }
}
