import { Gate } from './gate.js';
import type { Waiter } from './waiters.js';

/** What every `AsyncLocalStorage` held at some moment. */
export interface AsyncContext {
  runInAsyncScope<This, A extends unknown[], R>(
    work: (this: This, ...args: A) => R,
    self: This,
    ...args: A
  ): R;
}

/** `null` on a host that has none. It is looked up at first use, since an import would keep core out of browsers. */
let AsyncResource: (new (type: string) => AsyncContext) | null | undefined;

export function currentContext(): AsyncContext | null {
  if (AsyncResource === undefined) {
    AsyncResource = globalThis.process?.getBuiltinModule?.('node:async_hooks')?.AsyncResource ?? null;
  }
  return AsyncResource && new AsyncResource('weirx');
}

/** Makes `work` run in the context of this call, whoever calls it later. */
export function inPresentContext(work: () => void): () => void {
  const context = currentContext();
  return context ? () => context.runInAsyncScope(work, undefined) : work;
}

/** A gate whose sources go on in the context in which they parked, and not in that of whoever opens it. */
export class ContextGate extends Gate {
  /** @internal */
  override _enrol(waiter: Waiter): void {
    waiter.context ??= currentContext();
  }
}
