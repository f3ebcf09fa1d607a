// An error passes through operators bare. Where its origin matters at the far end, it is known by its identity.

const isObject = (candidate: unknown): candidate is object => Object(candidate) === candidate;

class Origin {
  /** Made for the first, since most programs never have one, and every error is looked up. */
  private _errors: WeakSet<object> | undefined;
  /** A primitive cannot be kept weakly, so only the last one is. */
  private _primitive: unknown = this;

  mark<E>(error: E): E {
    if (isObject(error)) (this._errors ??= new WeakSet()).add(error);
    else this._primitive = error;
    return error;
  }

  has(error: unknown): boolean | undefined {
    return error === this._primitive || this._errors?.has(error as object);
  }

  /** Says whether it had the error, which it then no longer has. */
  take(error: unknown): boolean | undefined {
    if (error !== this._primitive) return this._errors?.delete(error as object);
    this._primitive = this;
    return true;
  }
}

/** What teardowns have thrown. */
export const teardownErrors: Origin = /* @__PURE__ */ new Origin();

/** What streams have failed with because a release did. */
export const releaseErrors: Origin = /* @__PURE__ */ new Origin();

const ownAborts = /* @__PURE__ */ new WeakSet<object>();

/** Aborts work whose subscriber has left, and to whom the rejection that follows is no news. */
export function abortQuietly(controller: AbortController): void {
  controller.abort();
  if (isObject(controller.signal.reason)) ownAborts.add(controller.signal.reason);
}

/** Node's functions reject with an error of their own, whose cause is the signal's reason. */
export function isQuietAbort(error: any): boolean {
  return ownAborts.has(error) || ownAborts.has(error?.cause);
}
