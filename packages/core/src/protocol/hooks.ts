import type { Scheduler } from './scheduler.js';
import type { Subscriber } from './subscriber.js';
import type { Tracer } from './tracer.js';
import type { Observer } from './types.js';

/** Process-wide switches, for the RxJS drop-in's `config`, marbles, the leak finder and the inspector. All are off by default. */
export interface Hooks {
  /** Takes an error that nobody handled, at once, instead of its being thrown on a fresh task. */
  report?: (error: unknown) => void;
  /** Says which errors of teardowns are not reported when they find their consumer gone. */
  excuses?: (error: unknown) => boolean;
  /** Sees a signal that reached a subscriber after its end. */
  stopped?: (subscriber: Subscriber<any>, kind: 'N' | 'E' | 'C', payload?: unknown) => void;
  /** Sees each new consumer before its source starts, and may return an observer to use instead of its own. */
  consumer?: (subscriber: Subscriber<any>, observer: Partial<Observer<any>>) => Partial<Observer<any>> | void;
  /** Runs around each `subscribe`, and each signal sent into a subject. */
  around?: (work: () => void) => void;
  /** Makes the promises of `forEach` and `toPromise`. */
  Promise?: PromiseConstructorLike;
  /** Gives a scheduler in place of the default one, which a new subscription takes as if it had been given it. */
  scheduler?: () => Scheduler | undefined;
  /** Follows every stream and subscription. */
  tracer?: Tracer;
}

export const hooks: Hooks = {};

/** Runs work that must not throw at its caller, and reports what it throws. */
export function reporting(work: () => void): void {
  try {
    work();
  } catch (error) {
    reportError(error);
  }
}

/** Throws `error` on a fresh task, where it cannot disturb the producer and the host cannot miss it. */
export function reportError(error: unknown): void {
  if (hooks.report) hooks.report(error);
  else
    setTimeout(() => {
      throw error;
    });
}
