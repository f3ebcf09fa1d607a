// React never says that it has given up a render. So a subscription that a render makes is only leased: it ends by
// itself, unless a component commits and takes it over, or renders go on asking for it.
import type { Store } from './store.js';

/** After this long a suspended render is woken, to see whether it still exists. It then has as long again to show it. */
const patience = 1000;
/** Long enough for React to try the render again, and over before a user can press "retry". */
const errorLifetime = 250;

const leases = /* @__PURE__ */ new WeakMap<Store<any>, Lease>();

/** Subscribes `store` for a render, or extends the lease that it has. */
export function lease(store: Store<any>): Lease {
  const current = leases.get(store) ?? new Lease(store);
  current.renew();
  return current;
}

export function leaseOf(store: Store<any>): Lease | undefined {
  return leases.get(store);
}

export class Lease {
  /** Whether a render has come back for it since it woke one. */
  wasClaimed = false;
  private _hasWoken = false;
  private _timer: ReturnType<typeof setTimeout> | undefined;
  private _news: Promise<void> | undefined;
  private _resolve: (() => void) | undefined;
  private readonly _stopListening: () => void;

  constructor(private readonly _store: Store<any>) {
    leases.set(_store, this);
    this._stopListening = _store.listen(() => this.wake());
  }

  /** Resolves when a suspended render should be tried again. */
  news(): Promise<void> {
    return (this._news ??= new Promise((resolve) => (this._resolve = resolve)));
  }

  wake(): void {
    if (!this._resolve) return;
    this._resolve();
    this._news = this._resolve = undefined;
    this._hasWoken = true;
  }

  renew(): void {
    this.wasClaimed = this._hasWoken;
    if (this._store.failure) return this._after(errorLifetime, () => this.end());
    this._after(patience, () => {
      this.wake();
      this._after(patience, () => this.end());
    });
  }

  end(): void {
    clearTimeout(this._timer);
    leases.delete(this._store);
    this.wake();
    this._stopListening();
  }

  private _after(delay: number, task: () => void): void {
    clearTimeout(this._timer);
    this._timer = setTimeout(task, delay);
  }
}
