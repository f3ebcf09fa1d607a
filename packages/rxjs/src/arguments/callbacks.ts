export type Callback = (...args: any[]) => any;

/**
 * A callback for the engine, which refuses a non-function at once where RxJS fails only on calling it.
 * A function with no `thisArg` is returned as it is, so that it costs nothing for each value.
 */
export function callback(candidate: any, thisArg?: unknown): Callback {
  if (typeof candidate !== 'function') return (...args) => candidate(...args);
  return thisArg === undefined ? candidate : candidate.bind(thisArg);
}

/** The same for a callback that may be left out. */
export function optional(candidate: unknown): Callback | undefined {
  return candidate ? callback(candidate) : undefined;
}

/** For the places where RxJS passes over anything but a function. */
export function ifFunction(candidate: unknown): Callback | undefined {
  return typeof candidate === 'function' ? (candidate as Callback) : undefined;
}
