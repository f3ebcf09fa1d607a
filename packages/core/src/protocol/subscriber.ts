import type { Gate } from '../flow-control/gate.js';
import type { Observable } from '../observable/observable.js';
import { defaultScheduler } from './default-scheduler.js';
import { teardownErrors } from './error-origins.js';
import { hooks, reportError } from './hooks.js';
import { leaveAtOnce } from './leaving.js';
import { pending } from './pending-cleanup.js';
import type { Scheduler } from './scheduler.js';
import { type Step, walk } from './steps.js';
import { attach, Subscription } from './subscription.js';
import type { Observer } from './types.js';

/** How an operator treats one of its inputs. A signal with no handler is passed on. */
export interface Listener<T> {
  next?: (value: T) => void;
  error?: (error: any) => void;
  complete?: () => void;
  /** Runs after the input's teardown, however it ended. */
  finalize?: () => void;
  /** The input's gate: by default the consumer's, and `null` for a control input that is never paused. */
  gate?: Gate | null;
  /** @internal Puts `finalize` off until the input's pending cleanup has settled. */
  awaitsCleanup?: boolean;
  /** @internal For a consumer that hands values over by a promise, and so has no use for their async context. */
  ignoresContext?: boolean;
  /** @internal For a consumer that will wait when it leaves: takes the error of a release that fails before then. */
  cleanupFailed?: (error: unknown) => void;
}

export interface SubscribeOptions {
  /** The clock for every timed source and operator in the subscription, inner streams included. */
  scheduler?: Scheduler;
  /** Aborting it unsubscribes. */
  signal?: AbortSignal;
  /** Pausing it holds back the sources that can wait. */
  gate?: Gate | null;
}

const signals = /* @__PURE__ */ new WeakMap<object, AbortSignal>();

/**
 * What a producer emits into. It enforces the protocol, and carries the gate and the scheduler upstream.
 *
 * There is one class of one shape, for consumers, operators and fused runs alike: every call of `next` in
 * the library then has a single target, however many different pipelines an application runs.
 */
export class Subscriber<T> extends Subscription implements Observer<T> {
  /** Whether it takes no more signals. True a moment before `closed`, while the last one is delivered. */
  isStopped = false;
  /** The gate that this subscriber obeys, or `null` if nothing can pause it. */
  gate: Gate | null = null;
  /** @internal */
  _steps: Step | null = null;
  /** @internal An operator's consumer; `null` at the end of a chain. */
  _down: Subscriber<any> | null = null;
  /** @internal */
  _onNext: ((value: any) => void) | undefined = undefined;
  /** @internal */
  _listener: Listener<any> | undefined;
  /** @internal */
  _scheduler: Scheduler | undefined = hooks.scheduler?.();

  constructor(observer?: Partial<Observer<T>>, options?: SubscribeOptions) {
    super();
    this._listener = observer && (hooks.consumer?.(this, observer) ?? observer);
    if (options) applyOptions(this, options);
  }

  /** Whether the consumer asks for no values just now. A producer that can wait should. */
  get paused(): boolean {
    return this.gate !== null && this.gate.paused;
  }

  /** The subscription's scheduler, or else the default. */
  get scheduler(): Scheduler {
    return this._scheduler ?? defaultScheduler;
  }

  /** Aborts when this subscriber ends, for whatever reason. */
  get signal(): AbortSignal {
    if (!signals.has(this)) {
      const controller = new AbortController();
      signals.set(this, controller.signal);
      this.add(() => controller.abort());
    }
    return signals.get(this)!;
  }

  /** Calls `callback` once, when not paused: at once if it is not, and never after the subscriber has closed. */
  whenReady(callback: () => void): Subscription {
    if (this.gate !== null) return this.gate._whenReadyFor(this, callback);
    if (!this.closed) runFor(this, callback);
    const over = new Subscription();
    over.unsubscribe();
    return over;
  }

  next(value: T): void {
    if (this.isStopped) return hooks.stopped?.(this, 'N', value);
    const onNext = this._onNext;
    // A compiled run has a call site of its own, so that it does not stop V8 from inlining the callbacks below.
    if (this._steps !== null) return onNext === undefined ? walk(this, this._steps, value) : onNext(value);
    const down = this._down;
    try {
      if (onNext !== undefined) onNext(value);
      else if (down !== null) down.next(value);
      else this._listener?.next?.(value);
    } catch (error) {
      fail(down, error);
    }
  }

  error(error?: any): void {
    // An operator sends on whatever is thrown at it. That may be a teardown's error, when the consumer has just ended.
    const fromTeardown = teardownErrors.take(error) && !hooks.excuses?.(error);
    if (this.isStopped) return fromTeardown ? reportError(error) : hooks.stopped?.(this, 'E', error);
    this.isStopped = true;
    const listener = this._listener;
    const down = this._down;
    try {
      if (!listener?.error) return fail(down, error);
      try {
        listener.error(error);
      } catch (thrown) {
        fail(down, thrown);
      }
    } catch (thrown) {
      this.isStopped = false;
      recoverEnd(this, down, thrown);
    } finally {
      if (this.isStopped) this.unsubscribe();
    }
  }

  complete(): void {
    if (this.isStopped) return hooks.stopped?.(this, 'C');
    this.isStopped = true;
    const listener = this._listener;
    const down = this._down;
    try {
      const complete = listener?.complete;
      if (!complete) return down?.complete();
      // A run's end calls no user's function, so what it throws is a teardown's error, and belongs to the caller.
      if (this._steps) return complete.call(listener);
      try {
        complete.call(listener);
      } catch (thrown) {
        fail(down, thrown);
      }
    } catch (thrown) {
      this.isStopped = false;
      recoverEnd(this, down, thrown);
    } finally {
      if (this.isStopped) this.unsubscribe();
    }
  }

  override unsubscribe(): void {
    if (this.closed) return;
    const finalize = this._down && this._listener?.finalize;
    if (finalize) this.add(pending.books?.putOff(this, finalize) ?? finalize);
    this.isStopped = true;
    this._steps = this._down = this.gate = null;
    this._onNext = this._listener = this._scheduler = undefined;
    super.unsubscribe();
  }

  /**
   * Makes the subscriber for one input of an operator that emits into this one. It ends with this one, has
   * its gate and scheduler, and sends it whatever the listener throws.
   */
  branch<S>(listener?: Listener<S> | ((value: S) => void)): Subscriber<S> {
    const input = new Subscriber<S>();
    if (this.closed) {
      input.unsubscribe();
      return input;
    }
    input._down = this;
    input._scheduler = this._scheduler;
    input.gate = this.gate;
    if (typeof listener === 'function') input._onNext = listener;
    else if (listener) {
      input._listener = listener;
      input._onNext = listener.next;
      const { gate } = listener;
      if (gate !== undefined) input.gate = gate;
    }
    attach(this, input);
    return input;
  }

  /** Subscribes a new `branch` to `source`, and returns it. */
  listen<S>(source: Observable<S>, listener?: Listener<S> | ((value: S) => void)): Subscriber<S> {
    const input = this.branch(listener);
    input.add(source.subscribe(input));
    return input;
  }
}

/**
 * Passing on the end of `input` has thrown. If that was heard all the same, the error is a teardown's, and the caller's.
 * If not, the stack ran out on the way and the consumer would wait in silence, so it is told from an empty stack.
 *
 * `input` comes here as not stopped: should this call overflow too, a frame further out can still get through it.
 */
function recoverEnd(input: Subscriber<any>, down: Subscriber<any> | null, thrown: unknown): void {
  const heard = down === null ? !(thrown instanceof RangeError) : down.isStopped;
  if (!heard) {
    Promise.resolve().then(() => {
      if (down) down.isStopped = down.closed;
      try {
        fail(down, thrown);
      } catch {
        // Tearing so long a chain down may overflow too, which is no news.
      }
    });
    if (down) down.isStopped = true;
  }
  input.isStopped = true;
  if (heard) throw thrown;
}

/** Sends an error to an operator's consumer or, at the end of a chain, to the host. */
export function fail(down: Subscriber<any> | null, error: unknown): void {
  if (down) down.error(error);
  else reportError(error);
}

/** Returns the result of work for `owner`, whose error it is if that throws. With nobody left to tell, it goes to the caller. */
export function runFor(owner: Subscriber<any> | null, work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    if (owner === null || owner.isStopped) throw error;
    return owner.error(error);
  }
}

export function applyOptions(
  subscriber: Subscriber<any>,
  { scheduler, signal, gate }: SubscribeOptions,
): void {
  if (scheduler) subscriber._scheduler = scheduler;
  if (gate !== undefined) subscriber.gate = gate;
  if (signal?.aborted) subscriber.unsubscribe();
  else if (signal) {
    const abort = (): void => leaveAtOnce(subscriber);
    signal.addEventListener('abort', abort);
    subscriber.add(() => signal.removeEventListener('abort', abort));
  }
}

/** Our face on another library's subscriber. It ends when that one does. */
export function adopt<T>(foreign: Observer<T> & Pick<Subscription, 'add' | 'remove'>): Subscriber<T> {
  const subscriber = new Subscriber(foreign);
  foreign.add(subscriber);
  // Another library cannot know that ours has ended, and would keep it for as long as its own lives.
  subscriber.add(() => foreign.remove(subscriber));
  return subscriber;
}
