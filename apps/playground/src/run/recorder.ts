import { Observable, type Scheduler, type Subscriber, Subscription } from '@weirx/core';
import { asHot, givenScheduler, hooks, joinKept } from '@weirx/core/engine';
import type { Lane, Marble, Row } from '../marbles/sketch.js';
import { labelOf } from './value-label.js';

const lanesKept = 8;
const marblesKept = 100;
const valuesListed = 1000;
/** Subscriptions and values in all, after which a run is suspected of being endless. */
const manySignals = 200_000;
/** It is halted after the work of so many values, or so many real milliseconds, if it has still not ended. */
const limit = { values: 5_000_000, valuesPerSubscription: 25, time: 2000 };
const realNow = performance.now.bind(performance);

/** Writes down what passes through streams, without changing it. */
export class Recorder {
  /** The most values that one subscription has had. */
  longestLane = 0;
  private readonly _subscriptions = new Subscription();
  private readonly _recorded = new WeakSet<object>();
  private readonly _tints = new Map<string, number>();
  private readonly _origins = new Map<unknown, Row>();
  private readonly _offsets = new WeakMap<Scheduler, number>();
  private _delivering: Marble | undefined;
  private _signals = 0;
  private _work = 0;
  private readonly _deadline = realNow() + limit.time;

  constructor(
    private readonly _scheduler: Scheduler,
    private readonly _onSuspicion: () => void,
  ) {}

  get halted(): boolean {
    return this._subscriptions.closed;
  }

  /** Silently ends every recorded subscription, and any that is made later. */
  halt(): void {
    try {
      this._subscriptions.unsubscribe();
    } catch {
      // The program did not ask for this teardown, so an error in it is not one of the run's.
    }
  }

  has(stream: object): boolean {
    return this._recorded.has(stream);
  }

  /** The row in which an error first appeared. */
  originOf(error: unknown): Row | undefined {
    return this._origins.get(error);
  }

  /**
   * Gives a stream that records each subscription as a lane of `row`, and puts it on virtual time unless it has a
   * scheduler. It is a proxy so that a subject keeps its `next`, and a connectable its `connect`.
   */
  record<T>(stream: Observable<T>, row: Row, tintOf?: () => number): Observable<T> {
    // The inspector would report the recording's own stages as the user's.
    if (hooks.tracer) return stream;
    // A pause may have had the values of a hot stream kept, and the engine knows that stream by its proxy.
    const watched = new Observable<T>((down) => {
      if (!joinKept(proxy, down)) this._watch(stream, down, row, tintOf);
    });
    const subscribe = watched.subscribe.bind(watched);
    const delegate = asHot({} as Observable<T>, () => stream);
    const proxy: Observable<T> = new Proxy(stream, {
      get(_, key) {
        if (key === 'subscribe') return subscribe;
        // So that the engine asks the stream itself whether it is hot.
        return Reflect.get(typeof key === 'symbol' && Object.hasOwn(delegate, key) ? delegate : stream, key);
      },
    });
    this._recorded.add(proxy);
    return proxy;
  }

  /** Gives a state a lane of `row`, and none for its subscribers. The result draws a value there. */
  follow(state: object, row: Row): (value: unknown) => void {
    const lane: Lane = { start: this._scheduler.now(), marbles: [], omitted: 0 };
    this._recorded.add(state);
    row.isState = true;
    addLane(row, lane);
    return (value) => void (this.halted || this._write(lane, value, this._scheduler.now()));
  }

  private _watch<T>(stream: Observable<T>, down: Subscriber<T>, row: Row, tintOf?: () => number): void {
    const scheduler = givenScheduler(down) ?? this._scheduler;
    const now = this._clockOf(scheduler);
    const lane: Lane = { start: now(), marbles: [], omitted: 0 };
    let ended = false;
    const end = (kind: Marble['kind'], label: string): void => {
      ended = true;
      lane.marbles.push({ time: now(), kind, label, tint: 0 });
    };
    const input = down.branch<T>({
      next: (value) => {
        const cause = this._delivering;
        this._delivering = this._write(lane, value, now(), tintOf?.()) ?? cause;
        down.next(value);
        this._delivering = cause;
        this._count(1);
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
        if (!ended && !this.halted) lane.cancelled = now();
      },
    });

    this._count(limit.valuesPerSubscription);
    this._subscriptions.add(input);
    if (this.halted) return;
    addLane(row, lane);
    stream.subscribe(input, { scheduler });
  }

  /** Reads a scheduler as if it had shown the playground's time when it was first met, whatever its epoch. */
  private _clockOf(scheduler: Scheduler): () => number {
    const offset = this._offsets.get(scheduler) ?? this._scheduler.now() - scheduler.now();
    this._offsets.set(scheduler, offset);
    return () => scheduler.now() + offset;
  }

  /** Adds a value to a lane, and gives its marble if it gets one. */
  private _write(lane: Lane, value: unknown, time: number, tint?: number): Marble | undefined {
    this.longestLane = Math.max(this.longestLane, lane.marbles.length + lane.omitted + 1);
    if (lane.marbles.length < marblesKept) {
      lane.marbles.push(this._marbleOf(value, time, tint));
      return lane.marbles.at(-1);
    }
    if (marblesKept + ++lane.omitted <= valuesListed)
      (lane.listed ??= []).push({ time, label: labelOf(value) });
    return undefined;
  }

  /** A value seen before has the colour it had; a new one, that of the value being delivered. */
  private _marbleOf(value: unknown, time: number, given: number | undefined): Marble {
    const label = labelOf(value);
    const cause = this._delivering;
    const inherited = cause?.label === label ? cause.tint : (this._tints.get(label) ?? cause?.tint);
    const tint = given ?? inherited ?? this._tints.size;
    this._tints.set(label, tint);
    return { time, kind: 'next', label, tint };
  }

  private _count(work: number): void {
    this._work += work;
    if (++this._signals < manySignals) return;
    if (this._signals === manySignals) this._onSuspicion();
    if (this._work >= limit.values || (this._signals % 1000 === 0 && realNow() > this._deadline)) this.halt();
  }
}

function addLane(row: Row, lane: Lane): void {
  if (row.lanes.length < lanesKept) row.lanes.push(lane);
  else row.omitted++;
}
