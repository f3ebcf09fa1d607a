import { hooks } from '@weirx/core/engine';
import { toPublisher } from '@weirx/core';
import { onTestFinished } from 'vitest';

/** An observer that writes its signals into `log`. */
export function logTo(log) {
  return {
    next: (value) => log.push(value),
    error: (error) => log.push(`error: ${error?.message ?? error}`),
    complete: () => log.push('complete'),
  };
}

export function signalsOf(stream, options?) {
  const log = [];
  stream.subscribe(logTo(log), options);
  return log;
}

/** Subscribes with no demand; the result has the `log`, `request` and `cancel`. */
export function onDemand(stream, afterNext?) {
  const log = [];
  const observer = logTo(log);
  let subscription;
  toPublisher(stream).subscribe({
    onSubscribe: (given) => (subscription = given),
    onNext: (value) => {
      observer.next(value);
      afterNext?.(value, subscription);
    },
    onError: observer.error,
    onComplete: observer.complete,
  });
  return { log, ...subscription };
}

/** Collects, for the rest of the test, the errors that would be thrown on a fresh task. */
export function reportedErrors() {
  const errors = [];
  hooks.report = (error) => errors.push(error);
  onTestFinished(() => (hooks.report = undefined));
  return errors;
}

export function countingGenerator() {
  const source = {
    pulled: 0,
    closed: false,
    *[Symbol.iterator]() {
      try {
        for (;;) yield source.pulled++;
      } finally {
        source.closed = true;
      }
    },
  };
  return source;
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** V8 holds a function's variables while it compiles it, so this looks several times before it says no. */
export async function isCollected(reference, looks = 100) {
  for (let look = 0; look < looks; look++) {
    await new Promise((resolve) => setTimeout(resolve, look));
    globalThis.gc();
    if (reference.deref() === undefined) return true;
  }
  return false;
}

export const throwing = (message) => () => {
  throw new Error(message);
};
