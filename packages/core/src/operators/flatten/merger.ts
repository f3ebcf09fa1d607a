import { checkSize } from '../../checks/arguments.js';
import { Nesting } from '../../collections/nesting.js';
import { Backlog } from '../../flow-control/backlog.js';
import { type PrefetchOptions, type Queueing, queueingOf } from '../../flow-control/queueing.js';
import { yieldTurn } from '../../flow-control/turns.js';
import { emitAll, itemsOf } from '../../inputs/array.js';
import { toStream } from '../../inputs/to-stream.js';
import { interopKeyOf } from '../../observable/interop.js';
import { Observable } from '../../observable/observable.js';
import { noop } from '../../observable/pipe.js';
import type { Listener, Subscriber } from '../../protocol/subscriber.js';
import { childrenOf } from '../../protocol/subscription.js';
import type { ObservableInput } from '../../protocol/types.js';
import { handingOut } from './handing-out.js';
import { PromisedSlots } from './promised-slots.js';

export interface ConcurrencyOptions<T = any> extends PrefetchOptions<T> {
  /** How many inner streams may run at a time: any number by default. */
  concurrency?: number;
}

/** Reads an argument that is either options or their concurrency, which may be a stream. */
export function optionsOf<C>(argument: any): PrefetchOptions & { concurrency?: C } {
  return argument && typeof argument === 'object' && !argument.subscribe
    ? argument
    : { concurrency: argument };
}

/** Reads and checks the last argument of an operator that takes a concurrency or options. */
export function limitsOf(
  name: string,
  argument?: number | ConcurrencyOptions,
): [concurrency: number, queueing: Queueing] {
  const options = optionsOf<number>(argument);
  const concurrency = options.concurrency ?? Infinity;
  checkSize(name, 'concurrency', concurrency);
  return [concurrency, queueingOf(name, options)];
}

/** Runs up to `limit` inner streams at a time into one consumer, and queues the values that must wait. */
export class Merger<T, R> {
  /** How it listens to every inner stream. A slot is free once its stream has been torn down and cleaned up. */
  protected readonly _inner: Listener<R> = {
    next: undefined,
    complete: noop,
    finalize: () => {
      if (!this._down.isStopped) this._release();
    },
    awaitsCleanup: true,
  };
  protected _active = 0;
  /** Whether its queue is refilled from outside, and so could starve the consumer's other sources. A list's is not. */
  protected _takesTurns = false;
  /** Hears of each inner stream that is still running once it has been subscribed. */
  onRunning: ((inner: Subscriber<any>) => void) | null = null;
  /** Hears when a slot has come free, and no value waits for it. */
  onFreeSlot: (() => void) | null = null;
  private _promised: PromisedSlots<R> | null = null;
  private _index = 0;
  private _closed = false;
  /** Its wait for a turn to start the next inner stream. */
  private _turn: Subscriber<never> | null = null;
  private readonly _nesting = new Nesting();
  private readonly _backlog: Backlog<T> | null;

  constructor(
    private readonly _name: string,
    protected readonly _down: Subscriber<R>,
    private readonly _project: (value: T, index: number) => ObservableInput<R>,
    private _limit: number,
    queueing: Queueing,
  ) {
    this._backlog = _limit === Infinity ? null : new Backlog(_name, queueing, _down);
    if (queueing.prefetch === 0) this._backlog?.openIf(_limit > 0);
  }

  /** How many inner streams it has started. */
  get started(): number {
    return this._index;
  }

  /** How many values wait for a slot. */
  get waiting(): number {
    return this._backlog === null ? 0 : this._backlog.values.size;
  }

  /** The subscribers of the inner streams that are running, and of a wait for its turn. */
  get running(): Subscriber<any>[] {
    return (childrenOf(this._down) as Subscriber<any>[]).filter(
      (child) => child._listener === this._inner || child === this._turn,
    );
  }

  /** Takes its values from `source`. */
  feedFrom(source: Observable<T>): Subscriber<T> {
    this._takesTurns = this._down.gate !== null && !this._inner.next && !itemsOf(source);
    return this._down.listen(source, {
      gate: this._backlog?.gate,
      next: (value) => this.accept(value),
      complete: () => this.close(),
    });
  }

  accept(value: T): void {
    const backlog = this._backlog;
    if (backlog !== null) {
      if (this._active >= this._limit || backlog.values.size > 0) {
        handingOut.onQueue?.(this, this._name, this._down);
        return backlog.push(value);
      }
      if (backlog.prefetch === 0 && this._active + 1 >= this._limit) backlog.openIf(false);
    }
    this._start(value, false);
  }

  /** No more values will come. */
  close(): void {
    this._closed = true;
    this._completeIfDone();
  }

  /** Only for a merger that began with a finite limit. */
  setLimit(limit: number): void {
    this._limit = limit;
    this._drain();
  }

  protected _start(value: T, _queued: boolean): void {
    this._active++;
    this._run(value);
  }

  protected _run(value: T): void {
    const { _down: down, _project: project } = this;
    let inner: Observable<R>;
    let items: ArrayLike<R> | undefined;
    let sent = 0;
    try {
      const result = project(value, this._index++);
      if (result instanceof Observable) inner = result;
      else if (this._takesBare(result)) return (this._promised ??= this._promisedSlots()).await(result);
      else inner = toStream(result, this._name);
      // An array has no teardown, so it needs a subscriber of its own only if it has to wait.
      items = this._inner.next ? undefined : itemsOf(inner);
      if (items) while (sent < items.length && !down.closed && !down.paused) down.next(items[sent++]);
    } catch (error) {
      return down.error(error);
    }
    if (sent > 0 && sent === items!.length) return down.isStopped ? undefined : this._release();
    const input = down.branch(this._inner);
    if (sent > 0) emitAll(input, items!, sent);
    else input.add(inner.subscribe(input));
    if (!input.isStopped) this.onRunning?.(input);
  }

  private _takesBare(result: unknown): result is Promise<R> {
    return result instanceof Promise && !this._inner.next && !interopKeyOf(result);
  }

  private _promisedSlots(): PromisedSlots<R> {
    return new PromisedSlots(this._down, () => this._release());
  }

  protected _release(): void {
    this._active--;
    // With no limit nothing ever waits for a slot.
    if (this._backlog === null) this._completeIfDone();
    else if (this._takesTurns && this.waiting > 0) this._drainInTurn();
    else this._drain();
  }

  private _drainInTurn(): void {
    if (this._turn?.closed === false) return;
    this._turn = yieldTurn(this._down, () => this._drain());
    if (this._turn === null) this._drain();
    else this.onRunning?.(this._turn);
  }

  private _drain(): void {
    const { _backlog: backlog, _down: down, _nesting: nesting } = this;
    // Past the deepest nesting, the loop one level up takes the next value.
    if (down.isStopped || nesting.isFull) return;
    if (backlog !== null && backlog.values.size > 0) {
      nesting.enter();
      try {
        while (backlog.values.size > 0 && this._active < this._limit && !down.isStopped) {
          this._start(backlog.values.shift(), true);
        }
      } finally {
        nesting.leave();
      }
      if (nesting.depth === 0) backlog.refill();
    }
    if (backlog?.prefetch === 0 && nesting.depth === 0) backlog.openIf(this._active < this._limit);
    if (this.onFreeSlot !== null && this._active < this._limit) this.onFreeSlot();
    this._completeIfDone();
  }

  private _completeIfDone(): void {
    if (this._closed && this._active === 0 && this.waiting === 0 && !this._down.isStopped)
      this._down.complete();
  }
}
