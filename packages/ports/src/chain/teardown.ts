/// <reference lib="esnext.disposable" preserve="true" />
import { Subscription, type TeardownLogic } from '@weirx/core';
import { expected } from '@weirx/core/engine';

/** A function, or a subscription in any dialect's spelling. */
export type Cleanup = (() => void) | { unsubscribe(): void } | { dispose(): void } | { cancel(): void };

// The fallback is the key that compilers use for `using` where the host has none.
const dispose: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/** A face on one of the engine's subscriptions. It works with `using`. */
export class Handle {
  /** @internal */
  readonly _subscription: Subscription;

  constructor(cleanup?: Cleanup) {
    this._subscription = cleanup instanceof Subscription ? cleanup : new Subscription(toTeardown(cleanup));
  }

  [dispose](): void {
    this._subscription.unsubscribe();
  }
}

/** Anything that is no cleanup is ignored: an arrow function often returns a value by accident. */
export function toTeardown(cleanup: any): Exclude<TeardownLogic, void> | undefined {
  if (cleanup instanceof Handle) return cleanup._subscription;
  if (typeof cleanup === 'function' || typeof cleanup?.unsubscribe === 'function') return cleanup;
  if (typeof cleanup?.dispose === 'function') return () => cleanup.dispose();
  return typeof cleanup?.cancel === 'function' ? () => cleanup.cancel() : undefined;
}

/** For where a cleanup is the whole point of the call. */
export function requireTeardown(name: string, cleanup: unknown): Exclude<TeardownLogic, void> {
  const teardown = toTeardown(cleanup);
  if (teardown) return teardown;
  throw expected(name, 'cleanup', 'a function or a subscription', cleanup);
}
