/** A stream did not do what a test expected. Its stack starts at the line that stated the expectation. */
export class StreamAssertionError extends Error {
  override name = 'StreamAssertionError';
}

/** Makes the failure of an expectation that was stated earlier. */
export type Blame = (message: string, options?: ErrorOptions) => StreamAssertionError;

/** Remembers who is calling `callee`, since by the time an expectation fails its line has left the stack. */
export function blameCallerOf(callee: (...parameters: any[]) => unknown): Blame {
  const site = new Error();
  Error.captureStackTrace?.(site, callee);
  return (message, options) => {
    const error = new StreamAssertionError(message, options);
    const frames = (site.stack ?? '').replace(/^Error.*\n?/, '');
    error.stack = `${error.name}: ${message}\n${frames}`;
    return error;
  };
}
