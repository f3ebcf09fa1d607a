import { Gate } from './gate.js';
import type { Subscriber } from './subscriber.js';
import { afterTeardown } from './subscription.js';

/** Whom a shared source keeps pace with: it waits when all its subscribers are paused, or when any is. */
export type Pace = 'fastest' | 'slowest';

export const paces: readonly Pace[] = ['fastest', 'slowest'];

/** The gate of a source that several subscribers share. With no subscribers it is open. */
export class FanOutGate extends Gate {
  /** While true, pauses count for nothing. */
  lenient = false;
  /** Members that have no gate, and so never pause. */
  private _unpausable = 0;
  /** Members that were not paused when last looked at. */
  private readonly _running = new Set<Subscriber<any>>();
  /** Members that were, and have not resumed since. Counting them spares a look at each for each value. */
  private _stalled = 0;
  private _narrowed = false;

  constructor(private readonly _pace: Pace = 'fastest') {
    super();
  }

  /** Counts `member` until it closes. Call `resume` once it is ready to take values. */
  join(member: Subscriber<any>): void {
    if (member.closed) return;
    const unpausable = member.gate === null;
    if (unpausable) this._unpausable++;
    else this._running.add(member);
    member.add(() => {
      if (unpausable) this._unpausable--;
      else this._running.delete(member);
    });
  }

  /**
   * At the slowest pace, looks at the members that the last value can have paused, and from now on at no
   * others, so that a value does not cost a look at each of many groups.
   */
  lookOnlyAt(member: Subscriber<any>, others: Iterable<Subscriber<any>> | null): void {
    this._narrowed = true;
    for (const suspect of [member, ...(others ?? [])]) {
      if (this._running.has(suspect) && suspect.paused) this._stall(suspect);
    }
  }

  protected override _holds(): boolean {
    const fastest = this._pace === 'fastest';
    if (this.lenient || (fastest && this._unpausable > 0)) return false;
    if (this._narrowed) return this._stalled > 0;
    for (const member of this._running) {
      if (member.paused) this._stall(member);
      else if (fastest) return false;
    }
    return this._stalled > 0;
  }

  private _stall(member: Subscriber<any>): void {
    this._running.delete(member);
    this._stalled++;
    // The wait ends when the member resumes and when it leaves. Either may let the source go on.
    const wait = member.whenReady(() => this.resume());
    wait.add(() => {
      this._stalled--;
      if (!member.closed) this._running.add(member);
      // The member may be one of many in a teardown that is about to end the source too.
      else afterTeardown(() => this.resume());
    });
  }
}
