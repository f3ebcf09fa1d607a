import { Gate } from './gate.js';
import type { Observable } from './observable.js';
import { OverflowError, overflowLimit } from './overflow.js';
import { Queue } from './queue.js';
import { Subscriber } from './subscriber.js';

type Result<T> = IteratorResult<T, undefined>;

/**
 * Subscribes at the first `next()`. It needs no count of its demand: the gate is open while a call of `next` waits,
 * and a promise runs no code of the consumer's during a delivery.
 */
export function iterate<T>(source: Observable<T>): AsyncIterableIterator<T> {
  const gate = new Gate();
  // One of the two is always empty.
  const calls = new Queue<(result: Result<T> | Promise<never>) => void>();
  const values = new Queue<T>();
  let input: Subscriber<T> | undefined;
  let ended = false;
  let failure: { error: unknown } | undefined;

  const end = (): void => {
    ended = true;
    while (calls.size > 0) {
      calls.shift()(failure ? Promise.reject(failure.error) : { value: undefined, done: true });
      failure = undefined;
    }
  };
  const fail = (error: unknown): void => {
    failure = { error };
    end();
  };
  const receive = (value: T): void => {
    if (values.size === overflowLimit) return input!.error(new OverflowError('for await'));
    if (calls.size > 0) calls.shift()({ value, done: false });
    else values.push(value);
    if (calls.size === 0) gate.pause();
  };

  return {
    next() {
      if (!input && !ended) {
        input = new Subscriber({ error: fail, complete: end }, { gate });
        input._onNext = receive;
        input.add(source.subscribe(input));
      } else if (values.size === 0) gate.resume();
      if (values.size > 0) return Promise.resolve({ value: values.shift(), done: false });
      return new Promise((resolve) => {
        calls.push(resolve);
        if (ended) end();
        // The source may have called `next` itself, and that call has taken the value.
        else gate.resume();
      });
    },
    async return(value) {
      failure = undefined;
      values.clear();
      end();
      input?.unsubscribe();
      return { value, done: true };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
