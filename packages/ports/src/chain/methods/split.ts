// Windows and buffers by the rules of Rx.NET's family, where a buffer is a window's values.
import * as core from '@weirx/core';
import { closingGuard, checkNumber, checkSize } from '@weirx/core/engine';
import type { Call } from '../call.js';
import type { Method, SharedMethod } from '../dialect.js';
import { alike, type Declared, forms, taking } from '../forms.js';
import { LastingWindows } from '../lasting-windows.js';
import { groupJoined } from './coincide.js';
import { signalFor } from './signalled.js';

type Stream = core.Observable<unknown>;
type Windowing = core.Operator<unknown, Stream>;

/** The same method, but a window that has subscribers is filled even after the consumer has left. */
export function lasting<M extends Method>(method: M): M {
  return alike(method, (call, ...args) => {
    const split = method(call, ...args) as core.Operator<unknown>;
    return core.operator((source, down) => {
      const windows = new LastingWindows(source, down);
      windows.root.listen(split(source), {
        next: (window) => down.next(call.dialect.wrap(windows.keep(call.stream(window)))),
        complete: () => down.complete(),
      });
    });
  });
}

/** Passes the source on until `boundaries` completes, and hands the boundaries' values to `split`. */
export function endingWith(
  boundaries: Stream,
  split: (boundaries: Stream) => core.Operator<unknown>,
): core.Operator<unknown> {
  return core.operator((source, down) => {
    let end = core.noop;
    const values = new core.Observable((input) => {
      end = () => input.complete();
      input.listen(source);
    });
    const marks = new core.Observable((input) => void input.listen(boundaries, { complete: () => end() }));
    down.listen(values.pipe(split(marks)));
  });
}

/** Gives a value each time that a stream of `closing` signals, and then asks it for the next. */
function closings(call: Call, closing: unknown): Stream {
  const nextClosing = signalFor(call, 'the closing selector', closing);
  return new core.Observable((down) => {
    const guard = closingGuard(call.name);
    const turnOver = (): void => {
      down.next(undefined);
      if (!down.closed) wait();
    };
    const wait = (): void =>
      guard(() => down.listen(nextClosing().pipe(core.take(1)), { next: core.noop, complete: turnOver }));
    wait();
  });
}

function toggled(call: Call, openings: unknown, closing: unknown): Windowing {
  const stream = call.stream(openings, 'openings');
  const closingOf = signalFor(call, 'the closing selector', closing);
  const opening = new core.Observable((input) => void input.listen(stream, { gate: null }));
  const window = (_: unknown, values: Stream): Stream => values;
  return (source) =>
    groupJoined(opening, source, closingOf, () => core.EMPTY, window) as core.Observable<Stream>;
}

const windowForms: Declared<Method> = /* @__PURE__ */ forms({
  'boundaries: stream': (call, boundaries) => endingWith(call.stream(boundaries), core.window),
  'closing: function': (call, closing) => core.window(closings(call, closing)),
  'openings: stream, closing: function': toggled,
});

/** The end of the boundaries ends the stream. With openings, only a window's closing stream closes it. */
export const windowBy: SharedMethod<'windowBy'> = /* @__PURE__ */ lasting(windowForms);

export const bufferBy: SharedMethod<'bufferBy'> = /* @__PURE__ */ forms({
  'boundaries: stream': (call, boundaries) => endingWith(call.stream(boundaries), core.buffer),
  'closing: function': (call, closing) => core.buffer(closings(call, closing)),
  'openings: stream, closing: function': (call, openings, closing) =>
    core.pipe(toggled(call, openings, closing), core.mergeMap(core.toArray())),
});

export const windowTimeOrCount: SharedMethod<'windowTimeOrCount'> = /* @__PURE__ */ taking(
  'span: number, count: number, scheduler?',
  (call, span, count, scheduler) => {
    checkNumber(call.name, 'the time span', span);
    checkSize(call.name, 'count', count);
    const clock = call.clock(scheduler);
    return core.pipe(
      clock ? core.windowTime(span, null, count, clock) : core.windowTime(span, null, count),
      core.map((window) => call.dialect.wrap(window)),
    );
  },
);
