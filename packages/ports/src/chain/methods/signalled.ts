// Waiting for another stream, by the rule of the older dialects: its end counts as much as a value.
import * as core from '@weirx/core';
import { Subject } from '@weirx/subjects';
import type { Call } from '../call.js';
import type { SharedMethod } from '../dialect.js';
import { forms, taking } from '../forms.js';

type Stream = core.Observable<unknown>;

/** Gives a value even if `notifier` only completes. */
export function firing(notifier: Stream): Stream {
  return notifier.pipe(core.defaultIfEmpty(undefined));
}

/** A callback that returns a notifier. */
export function signalFor(call: Call, what: string, callback: unknown): (...args: any[]) => Stream {
  const notifierFor = call.returningStream(what, callback);
  return (...args) => firing(notifierFor(...args));
}

export const debounceBy: SharedMethod<'byDuration'> = /* @__PURE__ */ taking(
  'duration: function',
  (call, duration) => core.debounce(signalFor(call, 'duration', duration)),
);

export const delayBy: SharedMethod<'byDuration'> = /* @__PURE__ */ taking(
  'duration: function',
  (call, duration) => {
    const signal = signalFor(call, 'duration', duration);
    return core.delayWhen((value) => signal(value));
  },
);

export const delaySubscriptionBy: SharedMethod<'notified'> = /* @__PURE__ */ taking(
  'notifier: stream',
  (call, notifier) => {
    const wait = firing(call.stream(notifier, 'the subscription delay')).pipe(core.take(1));
    return (source) =>
      new core.Observable((down) => {
        down.listen(wait, { gate: null, next: core.noop, complete: () => down.listen(source) });
      });
  },
);

/** Waits for `notifier` before it subscribes, and then delays each value by a stream of its own. */
export const delayBothBy: SharedMethod<'delayBothBy'> = /* @__PURE__ */ taking(
  'subscriptionDelay: stream, duration: function',
  (call, notifier, duration) =>
    core.pipe(delaySubscriptionBy(call, notifier) as core.Operator<unknown>, delayBy(call, duration)),
);

function timingOut(call: Call, first: unknown, duration: unknown, other: any): core.Operator<unknown> {
  const firstLimit = firing(first == null ? core.NEVER : call.stream(first, 'the first time limit'));
  const limitAfter = signalFor(call, 'duration', duration);
  const failing = other == null || other instanceof Error;
  const sequel = failing ? core.throwError(() => other ?? new core.TimeoutError()) : call.stream(other);
  return core.operator((source, down) => {
    let waiting: core.Subscriber<never> | undefined;
    const input = down.branch((value) => {
      waiting?.unsubscribe();
      down.next(value);
      if (!input.closed) wait(limitAfter(value));
    });
    const wait = (limit: Stream): void => {
      waiting?.unsubscribe();
      const owner = (waiting = input.branch({ gate: null }));
      const expire = (): void => {
        // A source that is held back is not late, so its time starts afresh when the pause is over.
        if (input.paused) return owner.add(input.whenReady(() => wait(limit)));
        input.unsubscribe();
        down.listen(sequel);
      };
      owner.listen(limit.pipe(core.take(1)), { gate: null, next: core.noop, complete: expire });
    };
    wait(firstLimit);
    if (!input.closed) input.add(source.subscribe(input));
  });
}

/** Each value starts a stream, which must not signal before the next value comes. */
export const timeoutBy: SharedMethod<'timeoutBy'> = /* @__PURE__ */ forms({
  'duration: function, other?: stream | error': (call, duration, other) =>
    timingOut(call, null, duration, other),
  'first: stream | null, duration: function, other?: stream | error': timingOut,
});

/** An error of a stream that `build` has put through `watch` counts as the source's, and so ends what that feeds. */
export function failingWith<R>(
  build: (watch: (stream: Stream) => Stream) => core.Operator<unknown, R>,
): core.Operator<unknown, R> {
  return core.operator((source, down) => {
    const failures = new Subject<never>();
    const watch = core.tap({ error: (error) => failures.error(error) });
    down.listen(source.pipe(core.takeUntil(failures), build(watch)));
  });
}
