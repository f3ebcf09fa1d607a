import { first, type Observable, type ObservableInput, type ObservedValueOf } from '@weirx/core';
import { toStream } from '@weirx/core/engine';
import type { Instruction } from './coroutine.js';
import { currentTask, type Outcome, park } from './task.js';

/**
 * `yield* wait(input)` suspends a coroutine until a stream's first value or a promise's result, and evaluates
 * to it. The stream runs on the coroutine's clock. Its error, or an `EmptyError`, is thrown at the `yield*`.
 */
export function wait<O extends ObservableInput<any>>(
  input: O,
): Generator<Instruction, ObservedValueOf<O>, unknown> {
  return firstValue(toStream(input, 'wait', 'input'));
}

function* firstValue<T>(stream: Observable<T>): Generator<Instruction, T, unknown> {
  const task = yield* currentTask('wait');
  let outcome!: Outcome;
  const settle = (result: Outcome): void => {
    outcome = result;
    task.wake();
  };
  const subscription = stream.pipe(first()).subscribe(
    {
      next: (value) => settle({ failed: false, value }),
      error: (error) => settle({ failed: true, error }),
    },
    { scheduler: task.host.scheduler },
  );
  try {
    yield park;
  } finally {
    subscription.unsubscribe();
  }
  if (outcome.failed) throw outcome.error;
  return outcome.value;
}
