import { Observable, type Scheduler, Subscription } from '@weirx/core';
import type { Lane, Marble, Row } from './sketch.js';
import { labelOf } from './value-label.js';

const lanesKept = 8;
const marblesKept = 100;
/** Subscriptions and values in all, after which a run counts as endless. */
const mostSignals = 200_000;

/** Writes down what passes through streams, without changing it. */
export class Recorder {
  /** The most values that one subscription has had. */
  longestLane = 0;
  private readonly _subscriptions = new Subscription();
  private readonly _recorded = new WeakSet<object>();
  private readonly _tints = new Map<string, number>();
  private readonly _origins = new Map<unknown, Row>();
  private _delivering: Marble | undefined;
  private _signals = 0;

  constructor(private readonly _scheduler: Scheduler) {}

  get halted(): boolean {
    return this._subscriptions.closed;
  }

  /** Silently ends every recorded subscription, and any that is made later. */
  halt(): void {
    this._subscriptions.unsubscribe();
  }

  has(stream: object): boolean {
    return this._recorded.has(stream);
  }

  /** The row in which an error first appeared. */
  originOf(error: unknown): Row | undefined {
    return this._origins.get(error);
  }

  /**
   * Gives a stream that records each subscription as a lane of `row`, and puts it on virtual time. It is a proxy
   * so that a subject keeps its `next`, and a connectable its `connect`.
   */
  record<T>(stream: Observable<T>, row: Row, tintOf?: () => number): Observable<T> {
    const watched = this._watch(stream, row, tintOf);
    const subscribe = watched.subscribe.bind(watched);
    const proxy = new Proxy(stream, {
      get: (_, key) => (key === 'subscribe' ? subscribe : Reflect.get(stream, key)),
    });
    this._recorded.add(proxy);
    return proxy;
  }

  private _watch<T>(stream: Observable<T>, row: Row, tintOf?: () => number): Observable<T> {
    const scheduler = this._scheduler;
    return new Observable((down) => {
      const lane: Lane = { start: scheduler.now(), marbles: [], omitted: 0 };
      let values = 0;
      let ended = false;
      const end = (kind: Marble['kind'], label: string): void => {
        ended = true;
        lane.marbles.push({ time: scheduler.now(), kind, label, tint: 0 });
      };
      const input = down.branch<T>({
        next: (value) => {
          const cause = this._delivering;
          this.longestLane = Math.max(this.longestLane, ++values);
          if (values > marblesKept) lane.omitted++;
          else lane.marbles.push((this._delivering = this._marbleOf(value, tintOf?.())));
          down.next(value);
          this._delivering = cause;
          this._count();
        },
        error: (error) => {
          if (!this._origins.has(error)) this._origins.set(error, row);
          end('error', labelOf(error));
          down.error(error);
        },
        complete: () => {
          end('complete', '');
          down.complete();
        },
        finalize: () => {
          if (!ended && !this.halted) lane.cancelled = scheduler.now();
        },
      });

      this._count();
      this._subscriptions.add(input);
      if (this.halted) return;
      if (row.lanes.length < lanesKept) row.lanes.push(lane);
      else row.omitted++;
      stream.subscribe(input, { scheduler });
    });
  }

  /** A value seen before has the colour it had; a new one, that of the value being delivered. */
  private _marbleOf(value: unknown, given: number | undefined): Marble {
    const label = labelOf(value);
    const cause = this._delivering;
    const inherited = cause?.label === label ? cause.tint : (this._tints.get(label) ?? cause?.tint);
    const tint = given ?? inherited ?? this._tints.size;
    this._tints.set(label, tint);
    return { time: this._scheduler.now(), kind: 'next', label, tint };
  }

  private _count(): void {
    if (++this._signals === mostSignals) this.halt();
  }
}
