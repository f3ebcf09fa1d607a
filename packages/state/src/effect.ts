import { effect as watch } from '@preact/signals-core';
import { Subscription } from '@weirx/core';
import { checkFunction } from '@weirx/core/engine';
import { batched, type Job, raise, schedule } from './change.js';
import { type Owner, running, untracked } from './tracking.js';

/**
 * Runs `fn` now, and again after each change of something that it read, until you unsubscribe. If `fn` returns a
 * function or a subscription, that is cleaned up before the next run and at the end. So is an effect that `fn` makes.
 *
 * An error of the first run is thrown here, and ends the effect. A later one is thrown to the writer, once all other
 * effects have run, and the effect goes on.
 */
export function effect(fn: () => unknown): Subscription {
  checkFunction('effect', 'fn', fn);
  const made = new Effect(fn, running.owner);
  const { subscription } = made;
  running.owner?.adopt(subscription);
  try {
    batched(() => made.start());
  } catch (error) {
    // The caller gets no subscription to end.
    subscription.unsubscribe();
    throw error;
  }
  return subscription;
}

type Cleanup = (() => void) | { unsubscribe(): void };

class Effect implements Owner, Job {
  readonly subscription: Subscription = new Subscription(() => batched(() => this._end()));
  private _stopWatching: (() => void) | undefined = undefined;
  /** The last run's own cleanup, and then the effects that it made. They are run from the end. */
  private _cleanups: Cleanup[] | null = null;
  private _isDue = false;

  constructor(
    private _fn: (() => unknown) | null,
    private _owner: Owner | null,
  ) {}

  start(): void {
    this._watch(true);
  }

  adopt(child: Subscription): void {
    (this._cleanups ??= []).push(child);
  }

  catchUp(): void {
    this._owner?.catchUp();
    if (!this._isDue || this.subscription.closed) return;
    this._isDue = false;
    this._stopWatching!();
    this._watch(false);
  }

  run(): void {
    this.catchUp();
  }

  private _watch(isFirstRun: boolean): void {
    let hasRun = false;
    this._stopWatching = watch(() => {
      if (hasRun && this._owner !== null) {
        // The same change may end this effect by running its owner, which must therefore go first.
        this._isDue = true;
        return schedule(this);
      }
      try {
        this._execute();
      } catch (error) {
        if (isFirstRun && !hasRun) throw this._abandon(error);
        raise(error);
      }
      hasRun = true;
    });
    if (this.subscription.closed) this._stopWatching();
  }

  private _execute(): void {
    if (this._cleanups !== null) this._cleanUp();
    const fn = this._fn;
    if (fn === null) return;
    const { owner } = running;
    running.owner = this;
    try {
      const result = fn();
      if (result !== undefined && isCleanup(result)) (this._cleanups ??= []).unshift(result);
    } finally {
      running.owner = owner;
      if (this._fn === null) this._cleanUp();
    }
  }

  private _abandon(error: unknown): unknown {
    this.subscription.unsubscribe();
    return error;
  }

  private _end(): void {
    this._fn = this._owner = null;
    this._stopWatching?.();
    this._cleanUp();
  }

  private _cleanUp(): void {
    const cleanups = this._cleanups;
    this._cleanups = null;
    while (cleanups?.length) {
      const cleanup = cleanups.pop()!;
      try {
        untracked(typeof cleanup === 'function' ? cleanup : () => cleanup.unsubscribe());
      } catch (error) {
        raise(error);
      }
    }
  }
}

/** An arrow function returns whatever its expression gives, so anything else is ignored. */
function isCleanup(result: any): result is Cleanup {
  return typeof result === 'function' || typeof result?.unsubscribe === 'function';
}
