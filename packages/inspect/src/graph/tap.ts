import type { Subscriber, Subscription } from '@weirx/core';
import { looksPaused } from '@weirx/core/engine';
import type { Hot } from './hot.js';
import type { Stage } from './stage.js';

/** The values that have passed one point. */
export interface Counter {
  count: number;
}

export type Recorder = (counter: Counter, value: unknown) => void;

/** What taps report to, and share. */
export interface TapListener {
  /** The stage whose own code is subscribing its inputs. Whatever a signal sets off meanwhile is not its doing. */
  starting: Stage | null;
  /** Set while a panel is open. */
  record: Recorder | null;
  buffered(tap: Tap): void;
  failing(tap: Tap, error: unknown): void;
  completing(tap: Tap): void;
  /** The subscriber is about to be torn down. The result runs afterwards. */
  closing(tap: Tap): () => void;
}

const methods = ['next', 'error', 'complete', 'unsubscribe'] as const;

/**
 * Listens in on one subscriber. It stands in for that one's methods and adds no subscriber of its own, so the order
 * of signals and teardowns stays as it was.
 */
export class Tap implements Counter {
  count = 0;
  /** The stages that end with it, last first. `takeUntil` and its like hand their subscriber on to their source. */
  readonly stages: Stage[] = [];
  /** The stage that listens to it: `null` at the end of a pipeline. */
  reader: Stage | null = null;
  /** The stage furthest upstream that emits into it. */
  first!: Stage;
  /** Whether `first` is a source that will go on by itself, as far as anyone can tell. */
  working = false;
  /** The subject that it is subscribed to. */
  hot: Hot | null = null;
  /** Whether it is the subscriber of a consumer with demand. */
  buffers = false;
  /** The fused run that emits into it. */
  run: Tap | null = null;
  /** For a fused run: the stage of each step, and the index of the one that a value has reached. */
  readonly steps: Stage[] = [];
  at = -1;
  /** Its watch on the jobs of a `mapAsync`. */
  jobs: Subscription | null = null;
  private _originals: Partial<Subscriber<unknown>> | null = null;

  /** `subscriber` is `null` once it has ended. */
  constructor(
    public subscriber: Subscriber<any> | null,
    listener: TapListener,
  ) {
    for (const name of methods) {
      if (Object.hasOwn(subscriber!, name))
        Object.assign((this._originals ??= {}), { [name]: subscriber![name] });
    }
    standIn(this, subscriber!, listener);
  }

  get paused(): boolean {
    return this.subscriber !== null && looksPaused(this.subscriber.gate);
  }

  /** Gives the subscriber its own methods back. */
  remove(): void {
    for (const name of methods) Reflect.deleteProperty(this.subscriber!, name);
    Object.assign(this.subscriber!, this._originals);
    this.jobs?.unsubscribe();
    this.subscriber = null;
  }
}

// The names of these functions mark a running pipeline in a stack.
function standIn(tap: Tap, subscriber: Subscriber<unknown>, listener: TapListener): void {
  const { next, error, complete, unsubscribe } = subscriber;

  subscriber.next = function tracedNext(value) {
    if (this.isStopped) return next.call(this, value);
    const { starting, record } = listener;
    const { at } = tap;
    tap.count++;
    if (record !== null && tap.steps.length === 0) record(tap, value);
    listener.starting = null;
    try {
      next.call(this, value);
    } finally {
      listener.starting = starting;
      tap.at = at;
    }
    if (tap.buffers) listener.buffered(tap);
  };

  subscriber.error = function tracedError(reason) {
    const { starting } = listener;
    if (!this.isStopped) listener.failing(tap, reason);
    listener.starting = null;
    try {
      error.call(this, reason);
    } finally {
      listener.starting = starting;
    }
  };

  subscriber.complete = function tracedComplete() {
    const { starting } = listener;
    if (!this.isStopped) listener.completing(tap);
    tap.at = -1;
    listener.starting = null;
    try {
      complete.call(this);
    } finally {
      listener.starting = starting;
    }
  };

  subscriber.unsubscribe = function tracedUnsubscribe() {
    if (tap.subscriber === null) return unsubscribe.call(this);
    const { starting } = listener;
    const afterwards = listener.closing(tap);
    listener.starting = null;
    try {
      unsubscribe.call(this);
    } finally {
      listener.starting = starting;
      afterwards();
    }
  };
}
