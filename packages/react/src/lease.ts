// React never says that it has given up a render. So a subscription that a render makes is only leased: it ends by
// itself, unless a component commits and takes it over, or renders go on asking for it.
import { none } from '@weirx/core/engine';
import { madeAnew } from './made-anew.js';
import type { Store } from './store.js';

/** After this long a suspended render is woken, to see whether it still exists. It then has as long again to show it. */
const patience = 1000;
/** Long enough for React to try a render again, and over before a user can press "retry". */
const retryTime = 250;
/** So many sources in a row, each asked for by the render that the one before had woken, are no coincidence. */
const maxSuccession = 10;

const leases = /* @__PURE__ */ new WeakMap<Store<any>, Lease>();

/** A render was woken, and has yet to ask for the same source again. `succession` counts such wakings in a row. */
interface Waking {
  readonly succession: number;
  isAnswered: boolean;
}

let lastWaking: Waking | undefined;

/** Subscribes `store` for a render, or extends the lease that it has. */
export function lease(store: Store<any>): Lease {
  const current = leases.get(store) ?? new Lease(store);
  current.renew();
  return current;
}

export function leaseOf(store: Store<any>): Lease | undefined {
  return leases.get(store);
}

class Lease {
  /** A waking that this source may have taken the place of. */
  private _before = lastWaking?.isAnswered ? undefined : lastWaking;
  private _waking: Waking | undefined;
  private _timer: ReturnType<typeof setTimeout> | undefined;
  private _news: Promise<void> | undefined;
  private _resolve: (() => void) | undefined;
  private _isHeldBack = false;
  private readonly _stopListening: () => void;

  constructor(private readonly _store: Store<any>) {
    leases.set(_store, this);
    this._stopListening = _store.listen(() => this._isHeldBack || this._wake());
  }

  /** Resolves when a suspended render should be tried again. */
  news(): Promise<void> {
    const news = (this._news ??= new Promise((resolve) => (this._resolve = resolve)));
    if (this._before) this._checkSuccession(this._before);
    return news;
  }

  renew(): void {
    if (this._waking) this._waking.isAnswered = true;
    const store = this._store;
    if (store.failure || (store.isComplete && store.latest === none))
      return this._after(retryTime, () => this.end());
    this._after(patience, () => {
      this._wake();
      this._after(patience, () => this.end());
    });
  }

  end(): void {
    clearTimeout(this._timer);
    leases.delete(this._store);
    this._wake();
    if (lastWaking === this._waking) lastWaking = undefined;
    this._stopListening();
  }

  /**
   * A component that suspends before it mounts has no memory, so a source that it makes anew shows only in this way:
   * woken, it asks for another.
   */
  private _checkSuccession(before: Waking): void {
    // Not at once, or the next source of this same render would count as a successor.
    if (before.succession < maxSuccession) return queueMicrotask(() => this._wake());
    if (before.succession === maxSuccession + 1)
      console.error(
        madeAnew('useSuspenseValue', 'make it outside the component, or above the Suspense boundary'),
      );
    // This slows the loop down, and gives a long render of many components the time to get back to the earlier ones.
    this._isHeldBack = true;
    setTimeout(() => {
      if (before.isAnswered) this._before = undefined;
      this._wake();
    }, retryTime);
  }

  private _wake(): void {
    if (!this._resolve) return;
    this._resolve();
    lastWaking = this._waking = { succession: (this._before?.succession ?? 0) + 1, isAnswered: false };
    this._news = this._resolve = this._before = undefined;
    this._isHeldBack = false;
  }

  private _after(delay: number, task: () => void): void {
    clearTimeout(this._timer);
    this._timer = setTimeout(task, delay);
    // A server that has finished should not wait for this.
    this._timer.unref?.();
  }
}
