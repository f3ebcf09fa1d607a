import { computed as derive, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { type Observable, type ObservableInput, Subscriber } from '@weirx/core';
import { givenScheduler, hooks, toStream } from '@weirx/core/engine';
import { type Job, quietly, scheduleLast, write } from './change.js';
import { cycles } from './cycles.js';
import { DerivedCell } from './derived.js';
import { arriving, type Follower, pullers } from './follower.js';
import { failure, isFailure, type Judge, judgeFor, noOutcome, type Outcome } from './outcome.js';
import { untracked } from './tracking.js';
import type { ReadonlyState, StateOptions } from './types.js';

/**
 * Makes a read-only state of the latest value of `stream`, or `initial` before the first. It is subscribed to the stream
 * only while an effect or a subscriber watches it, directly or through computeds, and keeps its value in between.
 *
 * When the stream completes, the last value stays. When it fails, the error is thrown to readers, until the state is
 * watched anew and so subscribes again. If a `subscribe` starts it, the stream gets that subscription's scheduler.
 *
 * Flow: never pauses `stream`. A paused consumer gets only the latest value, when it resumes.
 */
export function hold<T, I = T>(
  stream: ObservableInput<T>,
  initial: I,
  options?: StateOptions<T | I>,
): ReadonlyState<T | I> {
  return new HeldCell<T | I>(toStream(stream, 'hold', 'stream'), initial, judgeFor('hold', options));
}

/**
 * To the graph, this is a computed of the states that its stream is subscribed to. Reading it pulls their changes
 * through the stream, so that no reader sees one of them changed and this one not yet.
 */
class HeldCell<T> extends DerivedCell<T> implements Job {
  protected readonly _signal: ReadonlySignal<Outcome<T>>;
  private readonly _latest: Signal<Outcome<T>>;
  /** Changes when there is a stream to subscribe to, or another state to pull. */
  private readonly _wiring = signal({});
  private readonly _inputs = new Set<Follower<unknown>>();
  private _lastValue: Outcome<T>;
  private _subscriber: Subscriber<T> | null = null;
  private _isWatched = false;
  private _isPulling = false;

  constructor(
    private readonly _stream: Observable<T>,
    initial: T,
    private readonly _judge: Judge<T>,
  ) {
    super();
    this._latest = signal((this._lastValue = _judge(initial, noOutcome)));
    this._signal = derive(() => this._pull(), {
      watched: () => {
        this._isWatched = true;
        // `retry` comes back in the same change in which it left.
        if (arriving.subscriber && isFailure(this._latest.peek())) this._subscriber = null;
        if (this._subscriber === null) this._rewire();
      },
      unwatched: () => {
        this._isWatched = false;
        // Another watcher may take over in the same change.
        scheduleLast(this);
      },
    });
  }

  /** Lets go of the stream. */
  run(): void {
    if (this._isWatched) return;
    const subscriber = this._subscriber;
    this._subscriber = null;
    subscriber?.unsubscribe();
  }

  /** The stream reads the state that it feeds, and gets the value so far. */
  protected _readInCycle(): Outcome<T> {
    return this._latest.value;
  }

  private _pull(): Outcome<T> {
    const { met } = cycles;
    this._isPulling = true;
    try {
      if (this._isWatched && this._subscriber === null) untracked(() => this._connect());
      // One that derives from this state cannot be pulled, and gives its values in its turn.
      for (const input of this._inputs) if (!input.pull()) this._inputs.delete(input);
    } finally {
      this._isPulling = false;
    }
    // Any write has those that met a cycle just now try again.
    if (met !== cycles.met) this._rewire();
    void this._wiring.value;
    return this._latest.value;
  }

  private _connect(): void {
    const observer = {
      next: (value: T) => {
        try {
          this._take(value);
        } catch (error) {
          subscriber.error(error);
        }
      },
      error: (error: unknown) => this._show(failure(error, noOutcome)),
    };
    const scheduler = arriving.subscriber ? givenScheduler(arriving.subscriber) : undefined;
    const subscriber: Subscriber<T> = (this._subscriber = new Subscriber(observer, { scheduler }));
    pullers.set(subscriber, (input) => this._addInput(input));
    this._show(this._lastValue);
    hooks.tracer?.carries(this, 'share', subscriber);
    this._stream.subscribe(subscriber);
  }

  private _addInput(input: Follower<unknown>): void {
    this._inputs.add(input);
    input.subscriber.add(() => this._inputs.delete(input));
    input.pull();
    if (!this._isPulling) this._rewire();
  }

  private _take(value: T): void {
    const outcome = this._judge(value, this._lastValue);
    if (outcome !== this._lastValue) this._show((this._lastValue = outcome));
  }

  private _show(outcome: Outcome<T>): void {
    quietly(() => write(this._latest, outcome));
  }

  private _rewire(): void {
    write(this._wiring, {});
  }
}
