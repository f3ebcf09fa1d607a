// The static functions that dialects share, as rows for their tables.
import * as core from '@weirx/core';
import { checkNumber, expected, isScheduler, schedulerFor } from '@weirx/core/engine';
import { AsyncSubject } from '@weirx/subjects';
import type { SharedFactory } from './dialect.js';
import { alike, taking } from './forms.js';
import { produced } from './emitter.js';
import { latestRows } from './latest-rows.js';
import { toTeardown } from './teardown.js';

export { fromEvent, fromEventPattern } from './events.js';

type Stream = core.Observable<unknown>;

export function create(face: new (subscriber: core.Subscriber<any>) => unknown): SharedFactory<'create'> {
  return taking('producer: function', (call, produce) => produced(call.name, face, produce));
}

export const from: SharedFactory<'from'> = /* @__PURE__ */ taking(
  'input: stream, scheduler?',
  (call, input, scheduler) => {
    const stream = call.stream(input, 'input');
    const own = call.scheduler(scheduler);
    return own ? core.scheduled(input, own) : stream;
  },
);

export const just: SharedFactory<'just'> = /* @__PURE__ */ taking(
  'value: any, scheduler?',
  (call, value, scheduler) => from(call, [value], scheduler),
);
export const of: SharedFactory<'of'> = /* @__PURE__ */ taking('...values: any', (_, ...values) =>
  core.from(values),
);
export const empty: SharedFactory<'empty'> = /* @__PURE__ */ taking('scheduler?', (call, scheduler) =>
  from(call, [], scheduler),
);
export const never: SharedFactory<'never'> = /* @__PURE__ */ taking('', () => core.NEVER);

/** The last argument may be a scheduler. */
export const ofPerhapsScheduled: SharedFactory<'ofPerhapsScheduled'> = /* @__PURE__ */ taking(
  '...values: any',
  (call, ...values) =>
    isScheduler(values.at(-1)) ? from(call, values.slice(0, -1), values.at(-1)) : core.from(values),
);

export const pairs: SharedFactory<'pairs'> = /* @__PURE__ */ taking(
  'object: object | function, scheduler?',
  (call, object, scheduler) => {
    if (Object(object) !== object) throw expected(call.name, 'the first argument', 'an object', object);
    return from(call, Object.entries(object), scheduler);
  },
);

export const fail: SharedFactory<'fail'> = /* @__PURE__ */ taking(
  'error: any, scheduler?',
  (call, error, scheduler) => {
    const failing = core.throwError(() => error);
    return call.scheduler(scheduler) ? failing.pipe(core.subscribeOn(scheduler)) : failing;
  },
);

export const range: SharedFactory<'range'> = /* @__PURE__ */ taking(
  'start?: number, count: number, scheduler?',
  (call, start, count, scheduler) => {
    checkNumber(call.name, 'count', count);
    const numbers = core.range(start, count);
    if (!call.scheduler(scheduler)) return numbers;
    const places = core.scheduled<unknown>({ length: Math.max(0, Math.ceil(count)) }, scheduler);
    return places.pipe(core.map((_, index) => start + index));
  },
);

export const repeat: SharedFactory<'repeat'> = /* @__PURE__ */ taking(
  ['value: any, count?: number, scheduler?', 'value: any, scheduler'],
  (call, value, count, scheduler) => {
    if (isScheduler(count)) return repeat(call, value, undefined, count);
    const endless = count == null || count === -1;
    return (range(call, 0, endless ? Infinity : count, scheduler) as Stream).pipe(core.map(() => value));
  },
);

export const defer: SharedFactory<'defer'> = /* @__PURE__ */ taking('factory: function', (call, factory) =>
  core.defer(call.returningStream('the factory', factory)),
);

export const generate: SharedFactory<'generate'> = /* @__PURE__ */ taking(
  'state: any, condition: function, iterate: function, select: function, scheduler?',
  (call, state, condition, iterate, select, scheduler) =>
    core.generate({
      initialState: state,
      condition: call.callback('condition', condition),
      iterate,
      resultSelector: call.callback('select', select),
      scheduler: call.scheduler(scheduler),
    }),
);

/** `due` turns what the time selector returns, when it is a number, into a delay or a date. */
export function generateTimed(due: (time: number) => number | Date): SharedFactory<'generateTimed'> {
  return taking(
    'state: any, condition: function, iterate: function, select: function, time: function, scheduler?',
    (call, state, condition, iterate, select, time, scheduler) => {
      call.callback('the time selector', time);
      return core.generateTimed({
        initialState: state,
        condition: call.callback('condition', condition),
        iterate,
        resultSelector: call.callback('select', select),
        delay: (current) => {
          const result = time(current);
          checkNumber(call.name, "the time selector's result", result instanceof Date ? +result : result);
          return result instanceof Date ? result : due(result);
        },
        scheduler: call.clock(scheduler),
      });
    },
  );
}

export const ifThen: SharedFactory<'ifThen'> = /* @__PURE__ */ taking(
  [
    'condition: function, then: stream, scheduler',
    'condition: function, then: stream, else?: stream, scheduler?',
  ],
  (call, condition, then, otherwise, scheduler) => {
    if (isScheduler(otherwise)) return ifThen(call, condition, then, undefined, otherwise);
    const whenFalse = call.stream(otherwise ?? empty(call, scheduler), 'the else branch');
    return core.iif(condition, call.stream(then, 'the then branch'), whenFalse);
  },
);

/** The source that `selector` names at each subscription, or else the last argument's. */
export const choose: SharedFactory<'choose'> = /* @__PURE__ */ taking(
  'selector: function, sources: object | function, otherwise?: stream | scheduler',
  (call, selector, sources, otherwise) => {
    call.callback('selector', selector);
    if (Object(sources) !== sources) throw expected(call.name, 'sources', 'an object', sources);
    const fallback = otherwise == null || isScheduler(otherwise) ? empty(call, otherwise) : otherwise;
    return core.defer(() => {
      const key = selector();
      if (sources instanceof Map) return call.stream(sources.get(key) ?? fallback, 'the chosen source');
      return call.stream(Object.hasOwn(sources, key) ? sources[key] : fallback, 'the chosen source');
    });
  },
);

export const forIn: SharedFactory<'forIn'> = /* @__PURE__ */ taking(
  'values: stream, project: function, thisArg?: any',
  (call, values, project, thisArg) => {
    const streamFor = call.returningStream('project', call.callback('project', project).bind(thisArg));
    return call
      .stream(values, 'values')
      .pipe(core.concatMap((value, index) => streamFor(value, index, values)));
  },
);

export const whileDo: SharedFactory<'whileDo'> = /* @__PURE__ */ taking(
  'condition: function, source: stream',
  (call, condition, source) =>
    core.iif(condition, call.stream(source, 'source').pipe(core.repeatWhile(() => condition())), core.EMPTY),
);

export const using: SharedFactory<'using'> = /* @__PURE__ */ taking(
  'makeResource: function, makeStream: function',
  (call, makeResource, makeStream) => {
    call.callback('makeResource', makeResource);
    const streamFor = call.returningStream('makeStream', makeStream);
    return core.defer(() => {
      const resource = makeResource();
      const release = toTeardown(resource) ?? (() => resource?.[Symbol.dispose]?.());
      return core.using(
        () => new core.Subscription(release),
        () => streamFor(resource),
      );
    });
  },
);

export const interval: SharedFactory<'interval'> = /* @__PURE__ */ taking(
  'period: number, scheduler?',
  (call, period, scheduler) => {
    checkNumber(call.name, 'period', period);
    return core.interval(period, call.clock(scheduler));
  },
);

/** With no time to wait for, it emits at once. */
export const timer: SharedFactory<'timer'> = /* @__PURE__ */ taking(
  ['due?: number | date, scheduler', 'due?: number | date, period?: number, scheduler?'],
  (call, due, period, scheduler) => {
    if (due === undefined && period === undefined) return core.of(0);
    return isScheduler(period) ? core.timer(due, period) : core.timer(due, period, call.clock(scheduler));
  },
);

/** The same, but after a date that has passed, the second tick keeps to that date's beat if it still can. */
export const timerOnBeat: SharedFactory<'timer'> = /* @__PURE__ */ alike(timer, (call, ...args) => {
  const [due, period, scheduler] = args;
  const plain = timer(call, ...args) as Stream;
  if (!(due instanceof Date) || typeof period !== 'number') return plain;
  return new core.Observable((down) => {
    const clock = schedulerFor(down, call.clock(scheduler));
    const late = clock.now() - +due;
    const rest = core.timer(new Date(+due + period), period, clock).pipe(core.map((tick) => tick + 1));
    down.listen(late > 0 && late < period ? core.concat(core.timer(0, clock), rest) : plain);
  });
});

/** Schedules `work` now, once. Every subscriber gets its result or its error. */
export const start: SharedFactory<'start'> = /* @__PURE__ */ taking(
  'work: function, scheduler?',
  (call, work, scheduler) => {
    call.callback('the function', work);
    const result = new AsyncSubject();
    core
      .timer(0, call.clock(scheduler))
      .pipe(core.map(() => work()))
      .subscribe(result);
    return result.asObservable();
  },
);

/** Calls `work` now. What it throws is the stream's error. */
export const startAsync: SharedFactory<'startAsync'> = /* @__PURE__ */ taking(
  'work: function',
  (call, work) => {
    const begin = call.returningStream('the function', work);
    try {
      return begin();
    } catch (error) {
      return core.throwError(() => error);
    }
  },
);

/** The function that it returns is `start`, with arguments for `work`. */
export const toAsync: SharedFactory<'toAsync'> = /* @__PURE__ */ taking(
  'work: function, scheduler?',
  (call, work, scheduler) => {
    call.callback('the function', work);
    call.scheduler(scheduler);
    return (...args: unknown[]) => call.dialect.wrap(start(call, () => work(...args), scheduler) as Stream);
  },
);

export const merge: SharedFactory<'merge'> = /* @__PURE__ */ taking(
  '...sources: stream | number',
  (call, ...args) => {
    const concurrency: number = typeof args.at(-1) === 'number' ? args.pop() : Infinity;
    return core.merge(...call.streams(args), concurrency);
  },
);

/** Subscribes to each stream in a task of `scheduler`, if there is one, and to at most `limit` at a time. */
export function mergedOn(
  scheduler: core.Scheduler | null | undefined,
  streams: Stream[],
  limit?: number | null,
): Stream {
  if (!scheduler) return core.merge(...streams, limit ?? Infinity);
  return core.scheduled(streams, scheduler).pipe(core.mergeAll(limit ?? Infinity));
}

export const mergeSchedulerFirst: SharedFactory<'mergeSchedulerFirst'> = /* @__PURE__ */ taking(
  'first?: stream | scheduler | number, ...sources: stream | number',
  (call, ...args) =>
    args[0] === null || isScheduler(args[0])
      ? mergedOn(args.shift(), call.streams(args))
      : merge(call, ...args),
);

export const concat: SharedFactory<'join'> = /* @__PURE__ */ taking('...sources: stream', (call, ...args) =>
  core.concat(...call.streams(args)),
);
export const race: SharedFactory<'join'> = /* @__PURE__ */ taking('...sources: stream', (call, ...args) =>
  core.race(call.streams(args)),
);

export const onErrorResumeNext: SharedFactory<'join'> = /* @__PURE__ */ taking(
  '...sources: stream',
  (call, ...args) => core.onErrorResumeNext(call.streams(args)),
);

/** Goes on to the next stream only when one fails. */
export const firstToSucceed: SharedFactory<'join'> = /* @__PURE__ */ taking(
  '...sources: stream',
  (call, ...args) => {
    const [first = core.EMPTY, ...rest] = call.streams(args);
    return rest.reduce((tried, next) => tried.pipe(core.catchError(() => next)), first);
  },
);

/** Several errors arrive as one, which `combine` makes. */
export function mergeDelayError(combine: (errors: unknown[]) => unknown): SharedFactory<'join'> {
  return taking('...sources: stream', (call, ...args) => {
    const streams = call.streams(args);
    return core.defer(() => {
      // Noted here, since a lone `AggregateError` from one source must not be taken for the engine's own.
      const errors: unknown[] = [];
      const noting = core.tap({ error: (error) => errors.push(error) });
      return core
        .mergeDelayError(...streams.map(noting))
        .pipe(
          core.catchError((error) => core.throwError(() => (errors.length > 1 ? combine(errors) : error))),
        );
    });
  });
}

function combining(combine: (streams: Stream[], selector: any) => Stream): SharedFactory<'combine'> {
  return taking('...sources: stream | function', (call, ...args) =>
    combine(...call.streamsAndSelector(args)),
  );
}

export const combineLatest: SharedFactory<'combine'> = /* @__PURE__ */ combining(core.combineLatest);
export const combineLatestOrEnd: SharedFactory<'combine'> = /* @__PURE__ */ combining(latestRows);
export const forkJoin: SharedFactory<'combine'> = /* @__PURE__ */ combining(core.forkJoin);
export const zip: SharedFactory<'combine'> = /* @__PURE__ */ combining(core.zip);
