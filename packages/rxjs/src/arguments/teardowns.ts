// RxJS drops what a teardown throws when the consumer has just ended, as under `take`. The engine reports that, which would
// end a program that has always got away with it, so the errors of the teardowns given to this package are excused.
import { UnsubscriptionError } from '@weirx/core';
import { hooks } from '@weirx/core/engine';

const excused = /* @__PURE__ */ new WeakSet<object>();
/** A primitive cannot be kept weakly, so only the last one is. */
let excusedPrimitive: unknown = excused;

function isExcused(error: any): boolean {
  if (error instanceof UnsubscriptionError) return error.errors.every(isExcused);
  return error === excusedPrimitive || excused.has(error);
}

/** Wraps a teardown that is a function, and returns anything else as it is. */
export function excusing<F>(teardown: F): F {
  if (typeof teardown !== 'function') return teardown;
  return function (this: unknown, ...args: unknown[]) {
    try {
      return teardown.apply(this, args);
    } catch (error) {
      if (Object(error) === error) excused.add(error as object);
      else excusedPrimitive = error;
      hooks.excuses = isExcused;
      throw error;
    }
  } as F;
}

/** The same for the teardown that a producer returns. */
export function excusingResult<F>(producer: F): F {
  if (typeof producer !== 'function') return producer;
  const wrapper = function (this: unknown, subscriber: unknown): unknown {
    return excusing(producer.call(this, subscriber));
  };
  // The inspector reads a producer's code.
  return (hooks.tracer ? Object.assign(wrapper, { wraps: producer }) : wrapper) as F;
}
