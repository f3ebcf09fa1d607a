import type { Subscriber } from '../../protocol/subscriber.js';
import type { Unsubscribable } from '../../protocol/types.js';
import { RateWindow } from '../../time/rate-window.js';
import type { Limiter } from './limiter.js';
import type { PoolSettings } from './pool-settings.js';
import type { AttemptEnd } from './workload.js';

/** What each attempt needs besides a slot: a turn of the pool's own rate, and a permit of its limiter. */
export class StartTurns {
  private readonly _rate: RateWindow | null;
  private readonly _limiter: Limiter | undefined;
  /** The pool has one place in the limiter's line, however many of its jobs wait. */
  private _place: Unsubscribable | null = null;
  private _isOurTurn = false;

  /** `startOne` starts a job if it can. `wake` does all that the pool can do. */
  constructor(
    down: Subscriber<unknown>,
    { rate, limiter }: PoolSettings,
    private readonly _startOne: () => void,
    private readonly _wake: () => void,
  ) {
    this._rate = rate ? new RateWindow(down, down.scheduler, rate, _wake) : null;
    this._limiter = limiter;
  }

  get heldBy(): Limiter | undefined {
    return this._place === null ? undefined : this._limiter;
  }

  /** If it does not, the pool is woken when it should. */
  rateAllows(): boolean {
    return this._rate === null || this._rate.hasTurn();
  }

  /** For a job that nothing else holds back. If it does not, the pool stands in line for a permit. */
  limiterAllows(): boolean {
    const limiter = this._limiter;
    if (limiter === undefined || this._isOurTurn) return true;
    if (this._place !== null) return false;
    if (limiter._isFree()) return true;
    this._place = limiter._join(this._onTurn);
    return false;
  }

  /** Returns the function that frees the permit. */
  take(): AttemptEnd | undefined {
    this._isOurTurn = false;
    this._rate?.takeTurn();
    return this._limiter?._takePermit();
  }

  leaveLine(): void {
    this._place?.unsubscribe();
    this._place = null;
  }

  private readonly _onTurn = (): void => {
    this._place = null;
    this._isOurTurn = true;
    this._startOne();
    this._isOurTurn = false;
    this._wake();
  };
}
