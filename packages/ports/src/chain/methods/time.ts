import * as core from '@weirx/core';
import { checkNumber, isScheduler, none, schedulerFor, steadyNow } from '@weirx/core/engine';
import type { Call } from '../call.js';
import type { SharedMethod } from '../dialect.js';
import { alike, taking } from '../forms.js';
import { sourceLast } from './order.js';
import { timeoutBy } from './signalled.js';
import { withFaces } from './transform.js';

/** Turns completion into a last value, `none`, so that the next operator treats it as one. */
const markingEnd = (): core.Operator<unknown> =>
  core.operator((source, down) => {
    const complete = (): void => {
      down.next(none);
      down.complete();
    };
    down.listen(source, { complete });
  });

/** Shifts values and completion. An error passes at once, and what was waiting is dropped. */
export const delay: SharedMethod<'due'> = /* @__PURE__ */ taking(
  'due: number | date, scheduler?',
  (call, due, scheduler) => {
    const own = call.clock(scheduler);
    checkNumber(call.name, 'the delay', due instanceof Date ? +due : due);
    return core.operator((source, down) => {
      const shift = due instanceof Date ? +due - schedulerFor(down, own).now() : due;
      const untilEnd = core.takeWhile((value) => value !== none);
      down.listen(source.pipe(markingEnd(), core.delay(shift, own), untilEnd));
    });
  },
);

export const delaySubscription: SharedMethod<'due'> = /* @__PURE__ */ taking(
  'due: number | date, scheduler?',
  (call, due, scheduler) => {
    const wait = core.timer(due, call.clock(scheduler));
    return (source) => wait.pipe(core.mergeMap(() => source));
  },
);

export const debounce: SharedMethod<'timed'> = /* @__PURE__ */ taking(
  'quiet: number, scheduler?',
  (call, quiet, scheduler) => core.debounceTime(quiet, call.clock(scheduler)),
);

/** Goes by the clock, not by a timer, so a value that comes exactly `duration` after the last one passes. */
export const throttleFirst: SharedMethod<'timed'> = /* @__PURE__ */ taking(
  'duration: number, scheduler?',
  (call, duration, scheduler) => {
    const own = call.clock(scheduler);
    checkNumber(call.name, 'the duration', duration);
    return core.operator((source, down) => {
      const clock = schedulerFor(down, own);
      let quietUntil = -Infinity;
      down.listen(source, (value) => {
        const now = steadyNow(clock);
        if (now < quietUntil) return;
        quietUntil = now + duration;
        down.next(value);
      });
    });
  },
);

function ticksOf(call: Call, sampler: unknown, scheduler: unknown): core.Observable<unknown> {
  return typeof sampler === 'number'
    ? core.interval(sampler, call.clock(scheduler))
    : call.stream(sampler, 'the sampler, if no number,');
}

export const sample: SharedMethod<'sample'> = /* @__PURE__ */ taking(
  'sampler: number | stream, scheduler?',
  (call, sampler, scheduler) => core.sample(ticksOf(call, sampler, scheduler)),
);

/** Holds the last value and completion for the next tick. The sampler's own end counts as a tick. */
export const sampleToEnd: SharedMethod<'sample'> = /* @__PURE__ */ taking(
  'sampler: number | stream, scheduler?',
  (call, sampler, scheduler) => {
    const ticks = ticksOf(call, sampler, scheduler).pipe(markingEnd());
    return core.operator((source, down) => {
      let ended = false;
      const complete = (): boolean => (ended = true);
      const endless = new core.Observable((values) => void values.listen(source, { complete }));
      const endingTicks = new core.Observable((sampling) => {
        sampling.listen(ticks, (tick) => {
          sampling.next(tick);
          if (ended) down.complete();
        });
      });
      down.listen(endless.pipe(core.sample(endingTicks)));
    });
  },
);

export const timeout: SharedMethod<'timeout'> = /* @__PURE__ */ taking(
  ['due: number | date, scheduler', 'due: number | date, other?: stream | error, scheduler?'],
  (call, due, other, scheduler) => {
    if (isScheduler(other)) return timeout(call, due, undefined, other);
    const sequel = other instanceof Error ? core.throwError(() => other) : other && call.stream(other);
    const limit = { scheduler: call.clock(scheduler), with: sequel ? () => sequel : undefined! };
    if (!(due instanceof Date)) {
      checkNumber(call.name, 'the time limit', due);
      return core.timeout({ ...limit, each: due });
    }
    // A date is a deadline for the whole stream, so the engine's limit on the first value must see none.
    const deadline = core.timeout({ ...limit, first: due });
    return core.operator((source, down) => {
      const silent = new core.Observable(
        (watched) => void watched.listen(source, (value) => down.next(value)),
      );
      down.listen(deadline(silent));
    });
  },
);

/** The same, but its timer is set before the source is subscribed, and again after each value, even for a date. */
export const timeoutSetFirst: SharedMethod<'timeout'> = /* @__PURE__ */ alike(timeout, (call, ...args) => {
  const [due, other, scheduler] = isScheduler(args[1]) ? [args[0], null, args[1]] : args;
  // To the engine, a limit of 0 between values is none.
  if (!(due instanceof Date || due <= 0)) return sourceLast(timeout(call, ...args) as core.Operator<unknown>);
  const limit = core.timer(due, call.clock(scheduler));
  return timeoutBy(call, limit, () => limit, other);
});

export const takeFor: SharedMethod<'due'> = /* @__PURE__ */ taking(
  'due: number | date, scheduler?',
  (call, due, scheduler) => core.takeUntil(core.timer(due, call.clock(scheduler))),
);

export const skipFor: SharedMethod<'due'> = /* @__PURE__ */ taking(
  'due: number | date, scheduler?',
  (call, due, scheduler) => core.skipUntil(core.timer(due, call.clock(scheduler))),
);

export const bufferTime: SharedMethod<'bufferTime'> = /* @__PURE__ */ taking(
  ['span: number, scheduler', 'span: number, shift?: number, scheduler?'],
  (call, span, shift, scheduler) =>
    isScheduler(shift) ? core.bufferTime(span, shift) : core.bufferTime(span, shift, call.clock(scheduler)),
);

export const bufferTimeOrCount: SharedMethod<'bufferTimeOrCount'> = /* @__PURE__ */ taking(
  'span: number, count?: number, scheduler?',
  (call, span, maxSize, scheduler) => core.bufferTime(span, { maxSize, scheduler: call.clock(scheduler) }),
);

export const windowTime: SharedMethod<'windowTime'> = /* @__PURE__ */ taking(
  ['span: number, scheduler', 'span: number, shift?: number, scheduler?'],
  (call, span, shift, scheduler) =>
    withFaces(
      call,
      isScheduler(shift) ? core.windowTime(span, shift) : core.windowTime(span, shift, call.clock(scheduler)),
    ),
);

export const timeInterval: SharedMethod<'timeInterval'> = /* @__PURE__ */ taking('scheduler?', (call, own) =>
  core.timeInterval(call.clock(own)),
);
export const timestamp: SharedMethod<'timestamp'> = /* @__PURE__ */ taking('scheduler?', (call, own) =>
  core.timestamp(call.clock(own)),
);
export const observeOn: SharedMethod<'scheduled'> = /* @__PURE__ */ taking(
  'scheduler, delay?: number',
  (_, scheduler, wait) => core.observeOn(scheduler, wait),
);
export const subscribeOn: SharedMethod<'scheduled'> = /* @__PURE__ */ taking(
  'scheduler, delay?: number',
  (_, scheduler, wait) => core.subscribeOn(scheduler, wait),
);

export const sampleByStream: SharedMethod<'notified'> = /* @__PURE__ */ taking(
  'sampler: stream',
  (call, sampler) => sampleToEnd(call, call.stream(sampler, 'sampler')),
);
