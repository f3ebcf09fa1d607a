// An error passes through operators bare. Where its origin matters at the far end, it is known by its identity.

const isObject = (candidate: unknown): candidate is object => Object(candidate) === candidate;

const releaseErrors = /* @__PURE__ */ new WeakSet<object>();
/** A primitive cannot be kept weakly, so only the last one is. */
let primitiveReleaseError: unknown = releaseErrors;

/** Notes that a stream is about to fail because a release has. */
export function markReleaseError(error: unknown): void {
  if (isObject(error)) releaseErrors.add(error);
  else primitiveReleaseError = error;
}

export function isReleaseError(error: unknown): boolean {
  return isObject(error) ? releaseErrors.has(error) : error === primitiveReleaseError;
}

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
