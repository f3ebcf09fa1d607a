import type { Gate } from '../flow-control/gate.js';
import type { Observable } from '../observable/observable.js';
import type { Subscriber } from './subscriber.js';
import type { Subscription } from './subscription.js';

/** One who stands in a gate's line. */
export interface Wait {
  /** Closed once the wait is over. */
  readonly ticket: Subscription;
  readonly standingAt: Gate | null;
  /** Whether there are values that it would give if it could go on. */
  readonly holdsValues: boolean;
  /** Goes as far as it can. Returns the gate at which it must wait next, or `null` when it is done. */
  advance(): Gate | null;
}

/**
 * What the engine tells an inspector: only that which the signals of subscribers do not show. It only watches, so no code may
 * do anything else, or do it a microtask later, because there is one.
 */
export interface Tracer {
  /** An operator has been made. Returns the function to use in its place. */
  operator<F extends (source: any) => unknown>(apply: F): F;
  /** A stream is being constructed. */
  created(stream: Observable<any>): void;
  /** Stands in for each subscription, and must call `start` with the same two arguments. */
  subscribe<T>(
    stream: Observable<T>,
    subscriber: Subscriber<T>,
    start: (stream: Observable<T>, subscriber: Subscriber<T>) => void,
  ): void;
  /** A step of `run` takes the values of `stream`, which may never be subscribed. The result sees each of them. */
  fused(run: Subscriber<any>, stream: Observable<any>): (value: unknown) => void;
  /** A hot stream is about to give out a value. */
  published(subject: Observable<any>): void;
  /** `subject` carries a shared source, which `owner` takes, or one part of the source of the operator that emits into `owner`. */
  carries(subject: object, what: 'share' | 'group' | 'window', owner: Subscriber<any>): void;
  /** The operator that emits into `down` has put a value in `queue`, which is meant to hold up to `limit`. */
  queued(down: Subscriber<any>, queue: { readonly size: number }, limit?: number): void;
  /** A consumer with demand has been made. It will subscribe with `gate`, and keep what comes unasked in `queue`. */
  demand(name: string, gate: Gate, queue: { readonly size: number }): void;
  /** The stream that emits into `owner` waits for something that comes by itself. The result ends the wait. */
  awaits(owner: Subscriber<any>, what: 'promise' | 'timer'): () => void;
  /** A consumer is failing, perhaps with an error of its own that no subscriber has had. */
  raised(consumer: Subscriber<any>, error: unknown): void;
  /** `wait` has joined a line. */
  parked(wait: Wait, owner: Subscriber<any> | null): void;
  /** The turn of `wait` has come at `gate`. It must return `wait.advance()`. */
  resume(wait: Wait, gate: Gate): Gate | null;
}
