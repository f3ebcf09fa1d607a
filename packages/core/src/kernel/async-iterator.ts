import { demandFor } from './demand.js';
import { type None, none } from './none.js';
import type { Observable } from './observable.js';
import { Queue } from './queue.js';

type Result<T> = IteratorResult<T, undefined>;

/** Subscribes at the first `next()`, and requests one value for each. */
export function iterate<T>(source: Observable<T>): AsyncIterableIterator<T> {
  const calls = new Queue<(result: Result<T> | Promise<never>) => void>();
  /** A value that came at once, for a call that therefore need not queue. */
  let ready: T | None = none;
  let finished = false;
  let failure: { error: unknown } | undefined;

  const finish = (): void => {
    finished = true;
    while (calls.size > 0) {
      calls.shift()(failure ? Promise.reject(failure.error) : { value: undefined, done: true });
      failure = undefined;
    }
  };
  const demand = demandFor<T>('for await', {
    next: (value) => {
      if (calls.size > 0) calls.shift()({ value, done: false });
      else ready = value;
    },
    error: (error) => {
      failure = { error };
      finish();
    },
    complete: finish,
  });

  return {
    next() {
      demand.request(1);
      demand.start(source);
      const value = ready;
      ready = none;
      if (value !== none) return Promise.resolve({ value, done: false });
      return new Promise((resolve) => {
        calls.push(resolve);
        if (finished) finish();
      });
    },
    async return(value) {
      failure = undefined;
      finish();
      demand.unsubscribe();
      return { value, done: true };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
