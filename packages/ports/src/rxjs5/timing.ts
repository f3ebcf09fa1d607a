// The methods that wait for a clock or for another stream. A notifier that only completes still fires.
import * as core from '@weirx/core';
import { givenScheduler, none } from '@weirx/core/engine';
import type { Call } from '../chain/call.js';
import type { Method, SharedMethod } from '../chain/dialect.js';
import { alike, type Declared, forms, taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';

/** The engine's `bufferTime` or `windowTime`, which read their own arguments once none is `undefined`. */
function byTime(split: (call: Call, ...args: any[]) => core.Operator<unknown>): Declared<Method> {
  const row: Method = (call, span, every, maxSize, scheduler) =>
    split(call, span, every, maxSize, ...(scheduler ? [scheduler] : []));
  return forms({
    'span: number, scheduler': (call, span, scheduler) => row(call, span, null, null, scheduler),
    'span: number, creationInterval?: number, scheduler': (call, span, every, scheduler) =>
      row(call, span, every, null, scheduler),
    'span: number, creationInterval?: number, maxSize?: number, scheduler?': row,
  });
}

/**
 * A value that ends a quiet period starts no new one, and completion waits for none. With `echoing`, a leading value
 * that no other follows is the trailing one too.
 */
function throttling(
  duration: (value: unknown) => core.Observable<unknown>,
  config: core.ThrottleConfig | null | undefined,
  echoing: boolean,
): core.Operator<unknown> {
  const { leading, trailing } = config ?? { leading: true };
  return core.operator((source, down) => {
    let quiet = false;
    let held: unknown = none;
    const endQuiet = (): void => {
      const value = held;
      held = none;
      quiet = false;
      if (value !== none) down.next(value);
    };
    down.listen(source, (value) => {
      if (quiet) return void (trailing && (held = value));
      quiet = true;
      down.listen(duration(value).pipe(core.take(1)), { gate: null, next: core.noop, complete: endQuiet });
      if (quiet && leading && trailing && echoing) held = value;
      if (leading) down.next(value);
    });
  });
}

/** An error of the openings reaches the open windows too. */
const windowToggle: Method = (call, openings, closing) => {
  const stream = call.stream(openings, 'openings');
  const closingOf = op.signalFor(call, 'the closing selector', closing);
  return op.withFaces(
    call,
    op.failingWith((watch) => core.windowToggle(watch(stream), closingOf)),
  );
};

/** A full window has no successor before its time is up. */
function windowTime(
  call: Call,
  span: number,
  every: number | null,
  maxSize: number | null,
  ...scheduler: [core.Scheduler?]
) {
  return op.withFaces(
    call,
    core.windowTime(span, every ?? (maxSize == null ? null : span), maxSize!, ...scheduler),
  );
}

export const timed = {
  audit: taking('duration: function', (call, duration) =>
    core.audit(op.signalFor(call, 'duration', duration)),
  ),
  auditTime: taking('duration: number, scheduler?', (_, duration, scheduler) =>
    core.auditTime(duration, scheduler),
  ),
  throttle: taking('duration: function, config?: object', (call, duration, config) =>
    throttling(op.signalFor(call, 'duration', duration), config, true),
  ),
  throttleTime: taking(
    'duration: number, scheduler?, config?: object',
    (call, duration, scheduler, config) => {
      const quiet = core.timer(duration, call.clock(scheduler));
      return throttling(() => quiet, config, false);
    },
  ),
  delayWhen: taking('duration: function, subscriptionDelay?: stream', (call, duration, wait) =>
    core.pipe(
      wait ? (op.delaySubscriptionBy(call, wait) as core.Operator<unknown>) : core.identity,
      core.delayWhen(op.signalFor(call, 'duration', duration)),
    ),
  ),
  sample: forms({
    'notifier: stream': (call, notifier) =>
      core.sample(call.stream(notifier, 'notifier').pipe(core.endWith(none))),
    'period: number, scheduler?': op.sample,
  }),

  buffer: taking('boundaries: stream', (call, boundaries) =>
    op.sourceLast(core.buffer(call.stream(boundaries, 'boundaries'))),
  ),
  bufferWhen: taking('closing: function', (call, closing) =>
    core.bufferWhen(op.signalFor(call, 'the closing selector', closing)),
  ),
  bufferToggle: taking('openings: stream, closing: function', (call, openings, closing) =>
    core.bufferToggle(openings, op.signalFor(call, 'the closing selector', closing)),
  ),
  bufferTime: byTime((_, span, every, maxSize, ...scheduler: [core.Scheduler?]) =>
    core.bufferTime(span, every, maxSize, ...scheduler),
  ),
  window: taking('boundaries: stream', (call, boundaries) => op.withFaces(call, core.window(boundaries))),
  windowWhen: taking('closing: function', (call, closing) => op.withFaces(call, core.windowWhen(closing))),
  windowToggle: taking('openings: stream, closing: function', windowToggle),
  windowTime: byTime(windowTime),
} satisfies Record<string, Declared<Method>>;

/** A negative time counts as positive. A date is turned into a time at once, unless the subscription brings the clock. */
export const delay: SharedMethod<'due'> = alike(op.delay, (call, due, scheduler) => {
  if (!(due instanceof Date)) return op.delay(call, typeof due === 'number' ? Math.abs(due) : due, scheduler);
  const own = call.scheduler(scheduler);
  const [fromNow, fromSubscription] = [+due - (own ?? core.defaultScheduler).now(), due].map(
    (time) => op.delay(call, time, scheduler) as core.Operator<unknown>,
  );
  return core.operator((source, down) => {
    down.listen(source.pipe(own || !givenScheduler(down) ? fromNow : fromSubscription));
  });
});
