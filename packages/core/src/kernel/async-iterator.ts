import { Demand } from './demand.js';
import type { Observable } from './observable.js';
import { Queue } from './queue.js';

type Result<T> = IteratorResult<T, undefined>;

/** Subscribes at the first `next()`, and requests one value for each. */
export function iterate<T>(source: Observable<T>): AsyncIterableIterator<T> {
  const calls = new Queue<(result: Result<T> | Promise<never>) => void>();
  let finished = false;
  let failure: { error: unknown } | undefined;

  const finish = (): void => {
    finished = true;
    while (calls.size > 0) {
      calls.shift()(failure ? Promise.reject(failure.error) : { done: true, value: undefined });
      failure = undefined;
    }
  };
  const demand = new Demand<T>('for await', {
    next: (value) => calls.shift()({ done: false, value }),
    error: (error) => {
      failure = { error };
      finish();
    },
    complete: finish,
  });

  return {
    next: () =>
      new Promise((resolve) => {
        calls.push(resolve);
        if (finished) return finish();
        demand.request(1);
        demand.start(source);
      }),
    return: async (value) => {
      failure = undefined;
      finish();
      demand.cancel();
      return { done: true, value };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
