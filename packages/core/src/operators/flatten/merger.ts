import { checkSize } from '../../checks/arguments.js';
import { Nesting } from '../../collections/nesting.js';
import { Backlog } from '../../flow-control/backlog.js';
import { type PrefetchOptions, type Queueing, queueingOf } from '../../flow-control/queueing.js';
import { emitAll, itemsOf } from '../../inputs/array.js';
import { toStream } from '../../inputs/to-stream.js';
import { interopKeyOf } from '../../observable/interop.js';
import { Observable } from '../../observable/observable.js';
import { noop } from '../../observable/pipe.js';
import { hooks } from '../../protocol/hooks.js';
import type { Listener, Subscriber } from '../../protocol/subscriber.js';
import type { ObservableInput } from '../../protocol/types.js';
import { PromisedSlots } from './promised-slots.js';
import { StalledSlots } from './stalled-slots.js';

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
    parked: undefined,
  };
  protected _active = 0;
  /** Made when a pause first parks an inner stream. */
  private _stalled: StalledSlots | null = null;
  private _promised: PromisedSlots<R> | null = null;
  private _index = 0;
  private _closed = false;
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
    if (this._backlog !== null)
      this._inner.parked = (inner) => (this._stalled ??= new StalledSlots()).add(inner);
    if (queueing.prefetch === 0) this._backlog?.openIf(_limit > 0);
  }

  /** Takes its values from `source`. */
  feedFrom(source: Observable<T>): void {
    this._down.listen(source, {
      gate: this._backlog?.gate,
      next: (value) => this.accept(value),
      complete: () => this.close(),
      parked: () => this.lookAhead(),
    });
  }

  accept(value: T): void {
    const backlog = this._backlog;
    if (backlog !== null) {
      if (this._active >= this._limit || backlog.values.size > 0) {
        this._stalled?.queueing(this._name, this._down, backlog.values.size, this._nesting.depth > 0);
        return backlog.push(value);
      }
      if (backlog.prefetch === 0 && this._active + 1 >= this._limit) backlog.openIf(false);
    }
    this._start(value, false);
  }

  /** A pause has put off the next value. Only a merger that knows what is to come can make use of that. */
  lookAhead(): void {}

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
    if (sent === 0) down.listen(inner, this._inner);
    else if (sent < items!.length) emitAll(down.branch(this._inner), items!, sent);
    else if (!down.isStopped) this._release();
  }

  /** An inspector shows an inner promise as a stage, and so needs its stream. */
  private _takesBare(result: unknown): result is Promise<R> {
    return result instanceof Promise && !this._inner.next && !hooks.tracer && !interopKeyOf(result);
  }

  private _promisedSlots(): PromisedSlots<R> {
    return new PromisedSlots(this._down, () => this._release());
  }

  protected _release(): void {
    this._active--;
    this._drain();
  }

  protected get _waiting(): number {
    return this._backlog === null ? 0 : this._backlog.values.size;
  }

  private _drain(): void {
    const { _backlog: backlog, _down: down, _nesting: nesting } = this;
    // Past the deepest nesting, the loop one level up takes the next value.
    if (down.isStopped || nesting.isFull) return;
    if (backlog !== null && backlog.values.size > 0) {
      nesting.enter();
      try {
        while (backlog.values.size > 0 && this._active < this._limit && !down.isStopped) {
          const keeping = this._stalled?.take();
          this._start(backlog.values.shift(), true);
          keeping?.unsubscribe();
        }
      } finally {
        nesting.leave();
      }
      if (nesting.depth === 0) backlog.refill();
    }
    if (backlog?.prefetch === 0 && nesting.depth === 0) backlog.openIf(this._active < this._limit);
    this._completeIfDone();
  }

  private _completeIfDone(): void {
    if (this._closed && this._active === 0 && this._waiting === 0 && !this._down.isStopped)
      this._down.complete();
  }
}
