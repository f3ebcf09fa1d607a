import type { Queueing } from '../../flow-control/queueing.js';
import { announceParked } from '../../flow-control/waiters.js';
import { Lineup } from '../../inputs/lineup.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { ObservableInput } from '../../protocol/types.js';
import { Merger } from './merger.js';

/** A merger whose inner streams are known beforehand, so that a pause need not make it miss what the hot ones push. */
export class ListMerger<T, R> extends Merger<T, R> {
  private readonly _lineup: Lineup;
  /** The running streams that would have ended but for a pause. */
  private readonly _parked = new Set<Subscriber<any>>();

  /** It must be given exactly `members`, in order. `convert` only turns one into a stream. */
  constructor(
    name: string,
    down: Subscriber<R>,
    members: ArrayLike<T>,
    convert: (member: T) => ObservableInput<R>,
    limit: number,
    queueing: Queueing,
  ) {
    const freeSlots = (): number => limit - this._active + this._parked.size;
    const lineup = new Lineup(name, down, members, freeSlots, () => {
      if (this._parked.size === this._active) announceParked(down);
    });
    super(name, down, (member, index) => lineup.take(index) ?? convert(member), limit, queueing);
    this._lineup = lineup;
    this._inner.parked = (input) => {
      if (!this._parked.has(input)) input.add(() => this._parked.delete(input));
      this._parked.add(input);
      this.lookAhead();
    };
  }

  /** To be called when a pause has put off the next member. */
  override lookAhead(): void {
    if (this._down.paused) this._lineup.lookAhead();
  }

  protected override _release(): void {
    super._release();
    // The slot that has come free may be meant for a member of a list that is itself parked.
    this.lookAhead();
  }
}
