import { announceFailing } from '../flow-control/waiters.js';
import { isBrief, type Nature, natureOf } from '../observable/nature.js';
import { Observable } from '../observable/observable.js';
import type { Subscriber } from '../protocol/subscriber.js';
import { subscribeEarly } from './subscribe-early.js';

function natureOfMember(member: unknown): Nature {
  if (member instanceof Observable) return natureOf(member);
  return Array.isArray(member) ? 'immediate' : 'cold';
}

/**
 * The members of a list that have yet to be subscribed. When a pause puts that off, it subscribes those hot ones that
 * would be running by now, since they do not wait.
 */
export class Lineup {
  /** The first member that has been neither taken nor looked at. */
  private _next = 0;
  /** The members that were looked at and not yet taken, and would still fill a slot had there been no pause. */
  private readonly _lasting = new Set<number>();
  private readonly _early = new Map<number, Observable<any>>();

  /**
   * `freeSlots` counts the slot of a parked stream as free. With `resumesOnError`, a failure frees one too. `onSpent`
   * hears when, had there been no pause, every member that has not been taken would have ended.
   */
  constructor(
    private readonly _name: string,
    private readonly _down: Subscriber<any>,
    private readonly _members: ArrayLike<unknown>,
    private readonly _freeSlots: () => number,
    private readonly _onSpent: () => void,
    private readonly _resumesOnError = false,
  ) {}

  /** A member's turn has come. Returns what to subscribe in its place, if it was subscribed early. */
  take(index: number): Observable<any> | undefined {
    if (index >= this._next) {
      this._next = index + 1;
      return undefined;
    }
    const standIn = this._early.get(index);
    this._early.delete(index);
    this._lasting.delete(index);
    return standIn;
  }

  lookAhead(): void {
    const { _members: members, _lasting: lasting, _down: down } = this;
    while (this._next < members.length && lasting.size < this._freeSlots() && !down.isStopped) {
      const index = this._next++;
      const nature = natureOfMember(members[index]);
      if (!isBrief(nature)) lasting.add(index);
      if (nature === 'hot') this._subscribe(index);
    }
    if (this._next >= members.length && lasting.size === 0) this._onSpent();
  }

  private _subscribe(index: number): void {
    const member = this._members[index] as Observable<unknown>;
    const standIn = subscribeEarly(this._name, this._down, member, (failed) => {
      if (failed && !this._resumesOnError) return announceFailing(this._down);
      this._lasting.delete(index);
      this.lookAhead();
    });
    this._early.set(index, standIn);
  }
}
