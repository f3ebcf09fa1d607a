// The manual's examples wait with `node:timers/promises`. These do the same on the global timers, so in virtual time.

interface TimerOptions {
  signal?: AbortSignal;
}

export function setTimeout<T>(delay = 1, value?: T, { signal }: TimerOptions = {}): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      clearTimeout(timer);
      const error = new Error('The operation was aborted', { cause: signal!.reason });
      reject(Object.assign(error, { name: 'AbortError', code: 'ABORT_ERR' }));
    };
    const timer = globalThis.setTimeout(() => {
      signal?.removeEventListener('abort', abort);
      resolve(value);
    }, delay);
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort);
  });
}

export function setImmediate<T>(value?: T, options?: TimerOptions): Promise<T | undefined> {
  return setTimeout(0, value, options);
}

export async function* setInterval<T>(
  period?: number,
  value?: T,
  options?: TimerOptions,
): AsyncGenerator<T | undefined> {
  for (;;) yield await setTimeout(period, value, options);
}
