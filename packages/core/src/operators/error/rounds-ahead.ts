import { Queue } from '../../collections/queue.js';
import { overflowAt, overflowLimit } from '../../flow-control/overflow.js';
import { announceFailing, announceParked } from '../../flow-control/waiters.js';
import { subscribeEarly } from '../../inputs/subscribe-early.js';
import { natureOf } from '../../observable/nature.js';
import type { Observable } from '../../observable/observable.js';
import type { Subscriber } from '../../protocol/subscriber.js';

/** The rounds of an operator that can tell, with no call of a user's function, that another is to follow at once. */
export interface RoundPlan {
  name: string;
  /** Whether a round follows a failure, and not a completion. */
  afterFailure: boolean;
  /** How many may follow the one that is running. */
  left(): number;
}

/** The rounds over a hot source that would have begun by now, had a pause not parked a part of those before them. */
export class RoundsAhead<T> {
  private readonly _standIns = new Queue<Observable<T>>();
  /** The number of the last round that has begun, early or in its turn. */
  private _newest = 0;
  /** The number of the round whose turn it is. */
  private _running = 0;

  constructor(
    private readonly _plan: RoundPlan,
    private readonly _down: Subscriber<any>,
    private readonly _source: Observable<T>,
  ) {}

  get size(): number {
    return this._standIns.size;
  }

  /** The next round's turn has come. Returns what to subscribe in its place, if it was subscribed early. */
  take(): Observable<T> | undefined {
    if (++this._running <= this._newest) return this._standIns.shift();
    this._newest = this._running;
    return undefined;
  }

  /** A round would have ended by now. By default, it is the one whose turn it is. */
  ended(failed: boolean, round: number = this._running): void {
    const { _plan: plan, _down: down, _standIns: standIns } = this;
    if (round !== this._newest) return;
    if (failed !== plan.afterFailure || standIns.size >= plan.left()) {
      return failed ? announceFailing(down) : announceParked(down);
    }
    if (natureOf(this._source) !== 'hot') return;
    if (standIns.size === overflowLimit) return down.error(overflowAt(plan.name, null));
    const next = ++this._newest;
    let lasted = false;
    standIns.push(
      subscribeEarly(plan.name, down, this._source, (fails) => lasted && this.ended(fails, next)),
    );
    lasted = true;
  }
}
