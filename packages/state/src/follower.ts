import { effect as watch } from '@preact/signals-core';
import type { Subscriber } from '@weirx/core';
import { consumerOf } from '@weirx/core/engine';
import type { Cell } from './cell.js';
import { type Job, quietly, schedule } from './change.js';
import { cycles } from './cycles.js';
import { isFailure, noOutcome, open, type Outcome } from './outcome.js';
import { untracked } from './tracking.js';

/** Takes a follower whose values end up in a held stream, and gives it its first value. */
export type Puller = (follower: Follower<any>) => void;

/** By the subscriber at the end of the pipeline. */
export const pullers = /* @__PURE__ */ new WeakMap<Subscriber<any>, Puller>();

/** The subscriber whose first read is going on, for the held streams that this wakes. */
export const arriving: { subscriber: Subscriber<any> | null } = { subscriber: null };

/** One subscription to a cell. It has no queue: when its turn comes, it gives the value that is current then. */
export class Follower<T> implements Job {
  /** Up to date whenever a job begins, since the effects have run by then. */
  private _current: Outcome<T> = noOutcome;
  private _given: Outcome<T> = noOutcome;
  /** Whether it is among the jobs, or waits for its gate. */
  private _isDue = false;
  private _isGiving = false;

  constructor(
    private readonly _cell: Cell<T>,
    readonly subscriber: Subscriber<T>,
  ) {}

  start(): void {
    quietly(() =>
      untracked(() => {
        const puller = pullers.get(endOf(this.subscriber));
        const { met } = cycles;
        const stop = this._watch();
        this.subscriber.add(() => quietly(stop));
        if (!puller) this._give(this._current);
        else if (met === cycles.met) puller(this);
      }),
    );
  }

  run(): void {
    this._isDue = false;
    const { subscriber } = this;
    if (subscriber.isStopped) return;
    if (!subscriber.paused || this._current === this._given) return this._give(this._current);
    this._isDue = true;
    // The gate may open in the middle of a transaction.
    subscriber.whenReady(() => schedule(this));
  }

  /** Gives any new value now, ahead of its turn, and depends on the cell. It refuses if that would be a cycle. */
  pull(): boolean {
    const { met } = cycles;
    const outcome = (this._current = this._cell._read());
    if (met !== cycles.met) return false;
    if (outcome !== this._given) untracked(() => this._give(outcome));
    return true;
  }

  private _watch(): () => void {
    const outer = arriving.subscriber;
    arriving.subscriber = this.subscriber;
    try {
      return watch(() => this._notice());
    } finally {
      arriving.subscriber = outer;
    }
  }

  private _notice(): void {
    this._current = this._cell._read();
    if (this._isDue) return;
    this._isDue = true;
    schedule(this);
  }

  private _give(outcome: Outcome<T>): void {
    const { subscriber } = this;
    if (outcome === this._given || this._isGiving || subscriber.paused) return;
    this._given = outcome;
    if (isFailure(outcome)) return subscriber.error(outcome.content);
    this._isGiving = true;
    try {
      subscriber.next(open(outcome));
    } finally {
      this._isGiving = false;
    }
  }
}

function endOf(subscriber: Subscriber<any>): Subscriber<any> {
  for (let down; (down = consumerOf(subscriber));) subscriber = down;
  return subscriber;
}
