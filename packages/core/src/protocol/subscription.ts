/** @ts-ignore Before 5.2, TypeScript has no such library, and makes do with the declarations below. */

/// <reference lib="esnext.disposable" preserve="true" />
/// <reference lib="es2018.asynciterable" preserve="true" />
import { teardownErrors } from './error-origins.js';
import { leaveAndWait } from './leaving.js';
import { pending } from './pending-cleanup.js';
import type { SubscriptionLike, TeardownLogic, Unsubscribable } from './types.js';

declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
    readonly asyncDispose: unique symbol;
  }
  interface Disposable {
    [Symbol.dispose](): void;
  }
  interface AsyncDisposable {
    [Symbol.asyncDispose](): PromiseLike<void>;
  }
}

type Teardown = Exclude<TeardownLogic, void>;

/** Everything that the teardowns of one subscription threw. */
export class UnsubscriptionError extends Error {
  override name = 'UnsubscriptionError';

  constructor(readonly errors: any[]) {
    const list = errors.map((error, index) => `${index + 1}) ${String(error)}`).join('\n  ');
    super(`${errors.length} errors occurred during unsubscription:\n${list}`);
  }
}

// The fallbacks are the keys that compilers use for `using` where the host has none.
export const dispose: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
export const asyncDispose: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

// The message is enumerable, as RxJS's is for the sake of loggers, since the drop-in shares the class.
let finishError = (error: UnsubscriptionError): Error =>
  Object.defineProperty(error, 'message', { enumerable: true });

/** Passes what `unsubscribe` throws through `finish`. It holds for every subscription, since all dialects share the class. */
export function finishUnsubscriptionErrors(finish: (error: UnsubscriptionError) => Error): void {
  finishError = finish;
}

let teardownDepth = 0;
const postponed: (() => void)[] = [];

/** From inside a teardown, runs `task` once the outermost `unsubscribe` has released everything. */
export function afterTeardown(task: () => void): void {
  postponed.push(task);
}

/** A resource that can be released once, together with all that was added to it. */
export class Subscription implements SubscriptionLike {
  closed = false;
  /** @internal The first teardown. Most subscriptions have no other, and so need no list. */
  _teardown: Teardown | undefined;
  /** @internal Children form a ring through their own fields, so that joining and leaving cost O(1). */
  _firstChild: Subscription | null = null;
  /** @internal */
  _owner: Subscription | null = null;
  /** @internal */
  _older: Subscription | null = null;
  /** @internal */
  _younger: Subscription | null = null;

  constructor(teardown?: (() => void) | Unsubscribable) {
    this._teardown = teardown;
  }

  /** Runs `teardown` when this ends, or at once if it has. A subscription that ends first removes itself. */
  add(teardown: TeardownLogic): void {
    if (!teardown || teardown === this) return;
    if (this.closed) releaseLate(teardown);
    else if (teardown instanceof Subscription) {
      if (teardown.closed || teardown._owner === this) return;
      if (teardown._owner === null) attach(this, teardown);
      else attachStandIn(this, teardown);
    } else if (isForeignSubscription(teardown)) attachStandIn(this, teardown);
    else if (this._teardown === undefined && this._firstChild === null) this._teardown = teardown;
    else attach(this, new Subscription(teardown));
  }

  /** Forgets a teardown without running it. */
  remove(teardown: Teardown): void {
    if (this._teardown === teardown) this._teardown = undefined;
    else if ((teardown as Subscription | undefined)?._owner === this) detach(teardown as Subscription);
    else {
      for (const child of childrenOf(this)) {
        if (child._teardown !== teardown) continue;
        detach(child);
        // A function counts once for each time it was added; a subscription only once.
        if (!(teardown instanceof Subscription)) return;
      }
    }
  }

  /** Runs the teardowns in the order added. If some throw, all still run, and the errors are thrown together. */
  unsubscribe(): void {
    if (this.closed) return;
    this.closed = true;
    const owner = this._owner;
    detach(this);
    let next: Teardown | null = this._teardown ?? this._firstChild;
    if (next === null) return;
    this._teardown = undefined;
    let errors: unknown[] | undefined;
    const endTeardown = pending.books?.open(this, owner);
    teardownDepth++;
    try {
      for (; next; next = this._firstChild) {
        const child = this._firstChild;
        try {
          if (next !== child) release(next);
          else {
            detach(child);
            child.unsubscribe();
          }
        } catch (error) {
          (errors ??= []).push(...(error instanceof UnsubscriptionError ? error.errors : [error]));
        }
      }
    } finally {
      // Even if the stack has run out: these are the whole process's.
      teardownDepth--;
      endTeardown?.();
    }
    if (teardownDepth === 0 && postponed.length > 0) for (const task of postponed.splice(0)) task();
    if (!errors) return;
    const error = finishError(new UnsubscriptionError(errors));
    // Tearing down a chain that has overflowed the stack may do so too, which is no news.
    throw /call stack/.test(error.message) ? error : teardownErrors.mark(error);
  }

  [dispose](): void {
    this.unsubscribe();
  }

  /** Unsubscribes, and waits for pending cleanup and for the async iterators that this closes. Rejects if one fails. */
  [asyncDispose](): Promise<void> {
    return new Promise((resolve, reject) =>
      leaveAndWait(this, (failure) => (failure ? reject(failure.error) : resolve())),
    );
  }

  /** @internal Leaves out the engine's own fields: they form rings, and reach the values on their way. */
  toJSON(): object {
    return Object.fromEntries(Object.entries(this).filter(([key]) => key[0] !== '_' && key !== 'gate'));
  }
}

function release(teardown: Teardown): void {
  if (typeof teardown === 'function') teardown();
  else teardown.unsubscribe();
}

function releaseLate(teardown: Teardown): void {
  try {
    release(teardown);
  } catch (error) {
    throw teardownErrors.mark(error);
  }
}

/** What has been added to a subscription, apart from a first teardown that is no subscription. */
export function childrenOf(subscription: Subscription): Subscription[] {
  const first = subscription._firstChild;
  const children: Subscription[] = [];
  for (let child = first; child !== null; child = child._younger === first ? null : child._younger)
    children.push(child);
  return children;
}

/** Adds an open subscription that has no owner to an open one. */
export function attach(owner: Subscription, child: Subscription): void {
  const first = owner._firstChild;
  child._owner = owner;
  if (first === null) owner._firstChild = child._older = child._younger = child;
  else {
    const last = first._older!;
    child._older = last;
    child._younger = first;
    last._younger = first._older = child;
  }
}

/** For a subscription whose own links are taken, or that has none. The stand-in leaves the ring when it ends. */
function attachStandIn(owner: Subscription, subscription: Unsubscribable & Pick<Subscription, 'add'>): void {
  const standIn = new Subscription(subscription);
  attach(owner, standIn);
  // Not every library takes a function.
  subscription.add(new Subscription(() => detach(standIn)));
}

/** RxJS's operators add one for each inner stream, and count on its being forgotten when it ends. */
function isForeignSubscription(teardown: any): teardown is Unsubscribable & Pick<Subscription, 'add'> {
  return (
    typeof teardown === 'object' &&
    typeof teardown.add === 'function' &&
    typeof teardown.remove === 'function' &&
    typeof teardown.closed === 'boolean'
  );
}

function detach(child: Subscription): void {
  const owner = child._owner;
  if (owner === null) return;
  const older = child._older!;
  const younger = child._younger!;
  // By its links, not its identity: `child` may be a proxy of the one in the ring.
  if (owner._firstChild === older._younger) owner._firstChild = younger === older._younger ? null : younger;
  older._younger = younger;
  younger._older = older;
  child._owner = child._older = child._younger = null;
}
