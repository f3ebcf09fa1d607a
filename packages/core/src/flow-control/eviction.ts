// An error waits behind the values that came before it. One that evicts a stalled consumer would wait for ever.

const evictions = /* @__PURE__ */ new WeakSet<object>();

export function asEviction(error: Error): Error {
  evictions.add(error);
  return error;
}

/** Whether a queue that gets this error is to drop what it holds, and pass the error on at once. */
export function isEviction(error: unknown): boolean {
  return evictions.has(error as object);
}
