import { checkDuration, checkFunction, checkSize, expected } from '../../checks/arguments.js';
import { checkOptions } from '../../checks/optional-arguments.js';
import { Link } from '../../collections/link.js';
import { currentContext } from '../../flow-control/async-context.js';
import { defaultScheduler } from '../../protocol/default-scheduler.js';
import { reporting } from '../../protocol/hooks.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import { Subscriber } from '../../protocol/subscriber.js';
import type { Unsubscribable } from '../../protocol/types.js';
import { checkDue, checkScheduler, delayUntil } from '../../time/choose-scheduler.js';
import { checkedRate, RateWindow } from '../../time/rate-window.js';
import { type AttemptEnd, showcaseOf } from './workload.js';

export interface LimiterOptions {
  /** How many calls may run at once: any number by default. */
  concurrency?: number;
  /** At most `count` calls start in any `per` milliseconds. */
  rate?: { count: number; per: number };
  /** The clock of the rate and of pauses. Those who share a limiter may each have another, so it does not use theirs. */
  scheduler?: Scheduler;
}

/**
 * Makes a limit that any number of pipelines and plain calls share. Give it to `mapAsync`, or call its `run`.
 *
 * Those who wait take turns, and a pipeline stands in line only once, however many values it has. Only a running attempt
 * holds a permit. It has a timer only while someone waits.
 */
export function limiter(options?: LimiterOptions): Limiter {
  return new Limiter(options);
}

/** A limit that pipelines and plain calls share. `limiter()` makes one. */
export class Limiter {
  /** How many calls may run at once. */
  readonly concurrency: number;
  /** The clock of its rate and its pauses. */
  readonly scheduler: Scheduler;
  private readonly _turns: RateWindow;
  private readonly _line = new Link<() => void>();
  private readonly _showcase = showcaseOf(this);
  private _waiting = 0;
  private _running = 0;
  private _serving = false;

  /** @internal */
  constructor(options?: LimiterOptions) {
    checkOptions('limiter', options);
    this.concurrency = options?.concurrency ?? Infinity;
    this.scheduler = options?.scheduler ?? defaultScheduler;
    checkSize('limiter', 'concurrency', this.concurrency);
    checkScheduler('limiter', this.scheduler);
    const rate = checkedRate('limiter', options?.rate);
    this._turns = new RateWindow(new Subscriber(), this.scheduler, rate, () => this._serve());
    this._showcase.workload = this;
  }

  /** How many calls and attempts hold a permit. */
  get running(): number {
    return this._running;
  }

  /** How many calls and pipelines wait for one. */
  get waiting(): number {
    return this._waiting;
  }

  /**
   * Calls `work` when its turn has come, in the caller's `AsyncLocalStorage` context, and holds a permit until that has
   * settled. If `signal` aborts before then, it leaves the line and rejects with the signal's reason.
   */
  run<R>(work: () => R, options?: { signal?: AbortSignal }): Promise<Awaited<R>> {
    checkFunction('limiter.run', 'work', work);
    checkOptions('limiter.run', options);
    const signal = options?.signal;
    if (signal != null && typeof signal.addEventListener !== 'function')
      throw expected('limiter.run', 'signal', 'an AbortSignal', signal);
    if (signal?.aborted) return Promise.reject(signal.reason);
    if (this._isFree()) return this._call(work);

    return new Promise((resolve, reject) => {
      const context = currentContext();
      const start = (): void => resolve(this._call(work));
      const place = this._join(() => {
        signal?.removeEventListener('abort', leave);
        // Another listener of the signal may have freed this permit.
        if (signal?.aborted) reject(signal.reason);
        else if (context === null) start();
        else context.runInAsyncScope(start, undefined);
      });
      const leave = (): void => {
        place.unsubscribe();
        reject(signal!.reason);
      };
      signal?.addEventListener('abort', leave, { once: true });
    });
  }

  /** Holds every start back for so many milliseconds, or until a date. It never shortens an earlier pause. */
  pause(due: number | Date): void {
    if (due instanceof Date) checkDue('limiter.pause', 'its end', due);
    else checkDuration('limiter.pause', 'ms', due);
    if (due === Infinity) throw expected('limiter.pause', 'ms', 'finite', due, RangeError);
    this._turns.closeFor(delayUntil(due, this.scheduler));
  }

  /** @internal Whether a newcomer may take a permit at once. If not, it must `_join`. */
  _isFree(): boolean {
    return this._waiting === 0 && this._hasPermit();
  }

  /** @internal Stands in line. `onTurn` may take one permit, and only before it returns. */
  _join(onTurn: () => void): Unsubscribable {
    const place = new Link(onTurn).insertBefore(this._line);
    this._waiting++;
    return { unsubscribe: () => this._leave(place) };
  }

  /** @internal Returns the function that frees it. */
  _takePermit(): AttemptEnd {
    this._running++;
    this._turns.takeTurn();
    const endWatch = this._showcase.watcher?.started();
    return endWatch ? this._freeingAfter(endWatch) : this._free;
  }

  private async _call<R>(work: () => R): Promise<Awaited<R>> {
    const free = this._takePermit();
    let failed = true;
    try {
      const result = await work();
      failed = false;
      return result;
    } finally {
      free(failed);
    }
  }

  private readonly _free = (): void => {
    this._running--;
    this._serve();
  };

  private _freeingAfter(endWatch: AttemptEnd): AttemptEnd {
    return (failed) => {
      endWatch(failed);
      this._free();
    };
  }

  private _hasPermit(): boolean {
    return this._running < this.concurrency && this._turns.hasTurn();
  }

  private _leave(place: Link<() => void>): void {
    place.unsubscribe();
    if (--this._waiting === 0) this._turns.cancelWake();
  }

  private _serve(): void {
    if (this._serving) return;
    this._serving = true;
    while (this._waiting > 0 && this._hasPermit()) {
      const first = this._line.next;
      this._leave(first);
      reporting(first.item!);
    }
    this._serving = false;
  }
}
