// Buffers, windows and groups.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import { checkSize } from '@weirx/core/engine';
import { AsyncSubject } from '@weirx/subjects';
import type { Call } from '../chain/call.js';
import type { Method, Rows } from '../chain/dialect.js';
import { type Declared, forms } from '../chain/forms.js';
import { filledWindows, keeping } from '../chain/kept-windows.js';
import * as op from '../chain/methods/index.js';
import type { Item, Kind, Of, Source } from '../chain/types/kind.js';
import { bounded, tickingOrFull, windowsClosedBy, windowsOnDemand } from './boundaries.js';
import { inUnits, type Time, type TimeUnit, toMillis } from './time-unit.js';

interface Keyed<Key> {
  readonly key: Key;
  getKey(): Key;
}

export interface BatchMethods<T, K extends Kind> {
  buffer(count: number, skip?: number): Of<K, T[]>;
  buffer(...time: Time): Of<K, T[]>;
  buffer(time: number, unit: TimeUnit, count: number, scheduler?: Scheduler): Of<K, T[]>;
  buffer(span: number, shift: number, unit: TimeUnit, scheduler?: Scheduler): Of<K, T[]>;
  /** The end of the boundaries ends the stream. */
  buffer(boundaries: Source, capacityHint?: number): Of<K, T[]>;
  /** The function is called once, for the boundaries. */
  buffer(closing: () => Source): Of<K, T[]>;
  buffer<S extends Source>(openings: S, closing: (opening: Item<S>) => Source): Of<K, T[]>;
  /** A window keeps its values for its first subscriber. */
  window(count: number, skip?: number): Of<K, Of<K, T>>;
  window(...time: Time): Of<K, Of<K, T>>;
  window(time: number, unit: TimeUnit, count: number, scheduler?: Scheduler): Of<K, Of<K, T>>;
  window(span: number, shift: number, unit: TimeUnit, scheduler?: Scheduler): Of<K, Of<K, T>>;
  window(span: number, shift: number, unit: TimeUnit, count: number, scheduler?: Scheduler): Of<K, Of<K, T>>;
  /** Unlike `buffer`'s, the function is called for each window. A stream of it that only completes ends the result. */
  window(boundariesOrClosing: Source | (() => Source)): Of<K, Of<K, T>>;
  window<S extends Source>(openings: S, closing: (opening: Item<S>) => Source): Of<K, Of<K, T>>;
  /** A group keeps its values for its first subscriber. Once its subscribers have left, its key opens a new one. */
  groupBy<Key, E = T>(
    key: (value: T) => Key,
    element?: ((value: T) => E) | null,
    duration?: (group: Of<K, E> & Keyed<Key>) => Source,
  ): Of<K, Of<K, E> & Keyed<Key>>;
}

type Stream = core.Observable<unknown>;

const closingOf = (call: Call, closing: unknown): ((opening?: unknown) => Stream) =>
  op.signalFor(call, 'the closing selector', closing);

/** The same method, with a span, a shift and their unit in place of milliseconds. */
function shifting(method: Method): Method {
  return (call, span, shift, unit, ...rest) =>
    method(call, toMillis(call.name, span, unit), toMillis(call.name, shift, unit), ...rest);
}

function tickingEvery(call: Call, span: number, count: number, scheduler: unknown): Stream {
  checkSize(call.name, 'count', count);
  return core.interval(span, call.clock(scheduler));
}

const bufferTime: Method = (call, span, count, scheduler) =>
  tickingOrFull(tickingEvery(call, span, count, scheduler), count, core.buffer);

const windowTime: Method = (call, span, shift, size, scheduler) => {
  const count: number = size ?? Infinity;
  const split =
    (shift ?? span) === span
      ? tickingOrFull(tickingEvery(call, span, count, scheduler), count, windowsOnDemand)
      : core.windowTime(span, shift, count, call.clock(scheduler));
  return keeping(call, split);
};

const closingsOf = (call: Call, closing: unknown): (() => Stream) =>
  call.returningStream('the closing selector', closing);

function keyed({ key }: core.GroupedObservable<unknown, unknown>): Keyed<unknown> {
  return { key, getKey: () => key };
}

function lifetimes(
  call: Call,
  duration: (group: unknown) => unknown,
): (group: core.GroupedObservable<unknown, unknown>) => Stream {
  return (group) => {
    const lifetime = duration(Object.assign(call.dialect.wrap(group) as object, keyed(group)));
    if (!(lifetime instanceof Map)) return call.stream(lifetime, "duration's result");
    throw new TypeError(
      `${call.name}: an evicting map is not supported; return a stream that signals the group's end`,
    );
  };
}

/** The same stream, which calls `deserted` whenever its last subscriber has left. */
function untilDeserted(stream: Stream, deserted: () => void): Stream {
  let subscribers = 0;
  return stream.pipe(
    core.tap({ subscribe: () => subscribers++, finalize: () => --subscribers > 0 || deserted() }),
  );
}

const groupBy: Method = (call, key, element, duration) => {
  const lifetimeOf = duration ? lifetimes(call, duration) : () => core.NEVER;
  const departures = new WeakMap<Stream, AsyncSubject<never>>();
  const untilLeft = core.groupBy(key, {
    element: element ?? core.identity,
    duration: (group) => core.race(departures.get(group) ?? core.NEVER, lifetimeOf(group)),
  });
  return keeping(call, untilLeft, (group, kept) => {
    const departure = new AsyncSubject<never>();
    departures.set(group, departure);
    const watched = untilDeserted(kept, () => departure.complete());
    return Object.assign(call.dialect.wrap(watched) as object, keyed(group));
  });
};

export const batchMethods: Rows<BatchMethods<unknown, Kind>, Declared<Method>> = {
  buffer: forms({
    'count: number, skip?: number': op.bufferCount,
    'time: number, unit, scheduler?': inUnits((call, span, scheduler) =>
      op.bufferTime(call, span, null, scheduler),
    ),
    'time: number, unit, count: number, scheduler?': inUnits(bufferTime),
    'span: number, shift: number, unit, scheduler?': shifting(op.bufferTime),
    'boundaries: stream, capacityHint?: number': (call, boundaries) =>
      bounded(call.stream(boundaries), core.buffer),
    'closing: function': (call, closing) => bounded(core.defer(closingsOf(call, closing)), core.buffer),
    'openings: stream, closing: function': (call, openings, closing) =>
      bounded(call.stream(openings), (marks) => core.bufferToggle(marks, closingOf(call, closing))),
  }),
  window: forms({
    'count: number, skip?: number': (call, count, skip) => keeping(call, filledWindows(count, skip)),
    'time: number, unit, scheduler?': inUnits((call, span, scheduler) =>
      windowTime(call, span, null, undefined, scheduler),
    ),
    'time: number, unit, count: number, scheduler?': inUnits((call, span, ...rest) =>
      windowTime(call, span, null, ...rest),
    ),
    'span: number, shift: number, unit, scheduler?': shifting((call, span, shift, scheduler) =>
      windowTime(call, span, shift, undefined, scheduler),
    ),
    'span: number, shift: number, unit, count: number, scheduler?': shifting(windowTime),
    'boundaries: stream': (call, boundaries) => keeping(call, bounded(call.stream(boundaries), core.window)),
    'closing: function': (call, closing) => keeping(call, windowsClosedBy(closingsOf(call, closing))),
    'openings: stream, closing: function': (call, openings, closing) =>
      keeping(
        call,
        bounded(call.stream(openings), (marks) => core.windowToggle(marks, closingOf(call, closing))),
      ),
  }),
  groupBy: forms({ 'key: function, element?: function, duration?: function': groupBy }),
};
