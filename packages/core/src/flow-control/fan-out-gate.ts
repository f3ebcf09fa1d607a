import { pending } from '../protocol/pending-cleanup.js';
import { Subscriber } from '../protocol/subscriber.js';
import { afterTeardown } from '../protocol/subscription.js';
import type { Unsubscribable } from '../protocol/types.js';
import type { Gate } from './gate.js';
import { noteOutpaced } from './overflow.js';
import { SourceGate } from './source-gate.js';
import type { Waiter } from './waiters.js';
import { watchGate, watchOpening, watchPauses } from './watch-pauses.js';

/** Whom a shared source keeps pace with: it waits when all its subscribers are paused, or when any is. */
export type Pace = 'fastest' | 'slowest';

export const paces: readonly Pace[] = ['fastest', 'slowest'];

/** The teardown by which a member leaves a shared source, which may then end too. */
export interface Membership extends Unsubscribable {
  readonly of: FanOutGate;
}

/** One gate that members obey. Its owner stands in for them all. */
interface Watch {
  members: number;
  owner: Subscriber<unknown>;
}

/**
 * The gate of a source that several subscribers share. With no subscribers it is open.
 *
 * It counts the members' gates that are paused, so a look costs the same however many there are.
 */
export class FanOutGate extends SourceGate {
  /** The source's subscriber, whose pending cleanup the members wait for. */
  feeder: Subscriber<any> | null = null;
  private _lenient = false;
  private readonly _watches = new Map<Gate | null, Watch>();
  /** The gates that are paused, in whose lines the source has no place yet. */
  private readonly _paused = new Set<Watch>();
  /** The gates in whose lines it has. They count as paused until its turn comes there. */
  private readonly _awaited = new Set<Watch>();
  private readonly _heedsAny: boolean;
  /** Whether its owner has a `pace` option, and that is not `'slowest'`. */
  private readonly _couldBeSlower: boolean;
  private _changes = 0;
  private _resumeOwed = false;
  private readonly _epoch = pending.epoch;
  /** @internal The cleanup that the source will leave, while its end is passed on. */
  _anticipated: Unsubscribable | null = null;

  /** `consumer` is the gate of the operator's own consumer, if it has one, whose waiters no signal may overtake. */
  constructor(pace?: Pace, consumer: Gate | null = null) {
    super();
    this._leader = consumer;
    this._heedsAny = pace === 'slowest';
    this._couldBeSlower = pace === 'fastest';
  }

  /** While true, pauses count for nothing. */
  set lenient(lenient: boolean) {
    this._lenient = lenient;
    this._watchers?.publish();
  }

  /** Counts `member` until it closes. Call `resume` once it is ready to take values. */
  join(member: Subscriber<any>): void {
    if (this._couldBeSlower) noteOutpaced(member.gate);
    // The source may have work that leaves cleanup, which the member will wait for if it is there at the end.
    if (pending.epoch !== this._epoch) pending.epoch++;
    this._feed(member);
    let gate = member.gate;
    // Where any pause counts, a parent is watched once for itself, and not once for each of its many children.
    do {
      const watch = this._watches.get(gate) ?? this._watch(gate);
      watch.members++;
      const membership: Membership = {
        of: this,
        unsubscribe: () => {
          this._anticipated?.unsubscribe();
          if (--watch.members === 0) watch.owner.unsubscribe();
        },
      };
      member.add(membership);
      gate = gate && gate._parent;
    } while (this._heedsAny && gate !== null);
    this._watchers?.publish();
  }

  /**
   * @internal Runs `signal`, which ends the members. Their leaving opens the gate before the source is torn down, and
   * what is still parked in that must not take it for a request.
   */
  _endWith(signal: () => void): void {
    this._rewire(() => {
      signal();
      this._resumeOwed = false;
    });
  }

  /** @internal */
  override resume(): void {
    if (this._changes > 0) return void (this._resumeOwed = true);
    super.resume();
    if (this._hasLine) this._takePlaces();
  }

  /**
   * @internal Runs a change to where values go, such as closing one window and opening the next. What that sets off
   * may open the gate, and a source that went on at once would emit into the gap.
   */
  _rewire<R>(change: () => R): R {
    this._changes++;
    try {
      return change();
    } finally {
      if (--this._changes === 0 && this._resumeOwed) {
        this._resumeOwed = false;
        this.resume();
      }
    }
  }

  /** @internal */
  override _holds(): boolean {
    const stalled = this._paused.size + this._awaited.size;
    return stalled > 0 && !this._lenient && (this._heedsAny || stalled === this._watches.size);
  }

  /** @internal */
  override _admit(waiter: Waiter, atBack?: boolean): void {
    super._admit(waiter, atBack);
    this._takePlaces();
  }

  /** Whether anyone waits here, apart from a resume that is in progress. */
  private get _hasLine(): boolean {
    return this._end === this._line && this._line.next !== this._line;
  }

  /** Not until the source parks, so that it stands behind whatever its last value set off. */
  private _takePlaces(): void {
    for (const watch of this._paused) {
      this._paused.delete(watch);
      this._awaited.add(watch);
      const opened = (): void => {
        this._awaited.delete(watch);
        this._watchers?.publish();
        this.resume();
      };
      watchOpening(watch.owner, opened, () => this._hasParkedSource);
    }
  }

  private _watch(gate: Gate | null): Watch {
    const owner = new Subscriber(undefined, { gate });
    const watch = { members: 0, owner };
    const look = (): void => {
      if (this._awaited.has(watch)) return;
      const held = this._holds();
      if (this._heedsAny ? gate?._holds() : owner.paused) this._paused.add(watch);
      else this._paused.delete(watch);
      if (this._hasLine) this._takePlaces();
      if (held !== this._holds()) this._watchers?.publish();
    };
    this._watches.set(gate, watch);
    if (!this._heedsAny) watchPauses(owner, look);
    else if (gate) watchGate(gate, owner, look);
    look();
    owner.add(() => {
      this._watches.delete(gate);
      this._paused.delete(watch);
      this._awaited.delete(watch);
      // The member may be one of many in a teardown that is about to end the source too.
      afterTeardown(() => {
        this._watchers?.publish();
        this.resume();
      });
    });
    return watch;
  }
}
