import * as core from '@weirx/core';
import { AsyncSubject, Subject } from '@weirx/subjects';
import type { Call } from '../call.js';
import type { SharedMethod } from '../dialect.js';
import { alike, taking } from '../forms.js';
import { toObserver } from '../observer.js';
import { failingWith } from './signalled.js';

export const map: SharedMethod<'map'> = /* @__PURE__ */ taking(
  'project: function, thisArg?: any',
  (call, project, thisArg) => core.map(call.each('project', project, thisArg)),
);

export const mapTo: SharedMethod<'mapTo'> = /* @__PURE__ */ taking('value: any', (_, value) =>
  core.map(() => value),
);

export const pluck: SharedMethod<'pluck'> = /* @__PURE__ */ taking('...keys: any', (_, ...keys) =>
  core.map((value) => keys.reduce((owner, key) => owner?.[key], value)),
);

export const scan: SharedMethod<'fold'> = /* @__PURE__ */ taking(
  'accumulator: function, seed?: any',
  (call, accumulator, ...seed) => core.scan(call.fold(accumulator), ...(seed as [unknown])),
);

/** Emits the seed if the source is empty. */
export const scanOrSeed: SharedMethod<'fold'> = /* @__PURE__ */ taking(
  'accumulator: function, seed?: any',
  (call, accumulator, ...seed) =>
    core.pipe(
      core.scan(call.fold(accumulator), ...(seed as [unknown])),
      seed.length > 0 ? core.defaultIfEmpty(seed[0]) : core.identity,
    ),
);

export const pairwise: SharedMethod<'pairwise'> = /* @__PURE__ */ taking('', () => core.pairwise());
export const startWith: SharedMethod<'startWith'> = /* @__PURE__ */ taking('...values: any', (_, ...values) =>
  core.startWith(...values),
);
export const defaultIfEmpty: SharedMethod<'defaultIfEmpty'> = /* @__PURE__ */ taking(
  'value?: any',
  (_, value) => core.defaultIfEmpty(value),
);

export const orNull: SharedMethod<'orNull'> = /* @__PURE__ */ taking('value?: any', (_, value = null) =>
  core.defaultIfEmpty(value),
);

export const switchIfEmpty: SharedMethod<'orStream'> = /* @__PURE__ */ taking(
  'other: stream',
  (call, other) => {
    const fallback = call.stream(other);
    return (source) =>
      core.defer(() => {
        let sequel = fallback;
        return core.concat(
          source.pipe(core.tap(() => (sequel = core.EMPTY))),
          core.defer(() => sequel),
        );
      });
  },
);

export const tap: SharedMethod<'tap'> = /* @__PURE__ */ taking(
  ['observer: object', 'onNext?: function, onError?: function, onCompleted?: function'],
  (call, ...args) => core.tap(toObserver(call.name, call.dialect.spelling, args)),
);

export const tapNext: SharedMethod<'tapNext'> = /* @__PURE__ */ taking('action: function', (call, action) =>
  core.tap(call.callback('action', action)),
);

function tapping(
  call: Call,
  signal: keyof core.TapObserver<unknown>,
  action: unknown,
): core.Operator<unknown> {
  return core.tap({ [signal]: call.callback('action', action) });
}

export const tapError: SharedMethod<'tapError'> = /* @__PURE__ */ taking('action: function', (call, action) =>
  tapping(call, 'error', action),
);
export const tapComplete: SharedMethod<'action'> = /* @__PURE__ */ taking(
  'action: function',
  (call, action) => tapping(call, 'complete', action),
);
export const tapSubscribe: SharedMethod<'action'> = /* @__PURE__ */ taking(
  'action: function',
  (call, action) => tapping(call, 'subscribe', action),
);
export const finalize: SharedMethod<'action'> = /* @__PURE__ */ taking('action: function', (_, action) =>
  core.finalize(action),
);

/** `connector` makes the subject behind each group. */
export function grouping(
  call: Call,
  key: (value: unknown) => unknown,
  element: unknown,
  duration: unknown,
  connector?: () => core.SubjectLike<unknown>,
): core.Operator<unknown> {
  const face = (stream: core.Observable<unknown>, group: { key: unknown }): object =>
    Object.assign(call.dialect.wrap(stream) as object, { key: group.key });
  const elementOf = element == null ? core.identity : call.callback('element', element);
  if (duration == null)
    return core.pipe(
      core.groupBy(key, { element: elementOf, connector }),
      core.map((group) => face(group, group)),
    );
  const lifetimeOf = call.returningStream('duration', duration);
  // A duration watches the subject behind its group. As a subscriber of the group, it would keep the source running.
  const subjects = new WeakMap<object, core.SubjectLike<unknown>>();
  let newest: core.SubjectLike<unknown>;
  return core.pipe(
    core.groupBy(key, {
      element: elementOf,
      connector: () => (newest = connector ? connector() : new Subject()),
      duration: (group) =>
        lifetimeOf(face(new core.Observable((watcher) => subjects.get(group)!.subscribe(watcher)), group)),
    }),
    core.map((group) => {
      subjects.set(group, newest);
      return face(group, group);
    }),
  );
}

export const groupBy: SharedMethod<'groupBy'> = /* @__PURE__ */ taking(
  'key: function, element?: function, duration?: function',
  grouping,
);

/** A group's duration is made before the group is emitted, and one that fails ends all the groups. */
export const groupByUntil: SharedMethod<'groupBy'> = /* @__PURE__ */ alike(
  groupBy,
  (call, keyOf, element, duration) => {
    if (duration == null) return groupBy(call, keyOf, element);
    const lifetimeOf = call.returningStream('duration', duration);
    return failingWith((watch) => {
      let key: unknown;
      const lifetimes: core.Observable<unknown>[] = [];
      const connector = (): Subject<unknown> => {
        const subject = new Subject();
        lifetimes.push(
          watch(lifetimeOf(Object.assign(call.dialect.wrap(subject.asObservable()) as object, { key }))),
        );
        return subject;
      };
      return grouping(
        call,
        (value) => (key = keyOf(value)),
        element,
        () => lifetimes.pop(),
        connector,
      );
    });
  },
);

export const partition: SharedMethod<'partition'> = /* @__PURE__ */ taking(
  'predicate: function',
  (call, predicate) => {
    const test = call.each('predicate', predicate);
    return (source) => core.partition(source, test).map((half) => call.dialect.wrap(half));
  },
);

export const compose: SharedMethod<'compose'> = /* @__PURE__ */ taking(
  'transform: function',
  (call, transform) => {
    call.callback('the function', transform);
    return (source) => transform(call.dialect.wrap(source));
  },
);

/** Hides what else the stream is, such as a subject. */
export const hide: SharedMethod<'same'> = /* @__PURE__ */ taking('', () =>
  core.operator((source, down) => void source.subscribe(down)),
);

/** Gives the windows that `operator` emits the dialect's face. */
export function withFaces(
  call: Call,
  operator: core.Operator<unknown, core.Observable<unknown>>,
): core.Operator<unknown> {
  return core.pipe(
    operator,
    core.map((window) => call.dialect.wrap(window)),
  );
}

export const bufferCount: SharedMethod<'bufferCount'> = /* @__PURE__ */ taking(
  'count: number, skip?: number',
  (_, count, skip) => core.bufferCount(count, skip),
);

export const windowCount: SharedMethod<'windowCount'> = /* @__PURE__ */ taking(
  'count: number, skip?: number',
  (call, count, skip) => withFaces(call, core.windowCount(count, skip)),
);

interface Link {
  value: unknown;
  next: AsyncSubject<Link>;
}

/** Maps each value as a stream: of that value, and of all that follow it. */
export const manySelect: SharedMethod<'manySelect'> = /* @__PURE__ */ taking(
  'selector: function, scheduler?',
  (call, selector, scheduler) => {
    const select = call.each('selector', selector);
    const own = call.scheduler(scheduler);
    const restFrom = (first: Link): core.Observable<unknown> =>
      core
        .concat(core.of(first), first.next.pipe(core.expand((link) => link.next)))
        .pipe(core.map((link) => link.value));
    const tails = core.operator((source, down) => {
      let last = new AsyncSubject<Link>();
      down.listen(source, {
        next: (value) => {
          const previous = last;
          const link = { value, next: (last = new AsyncSubject<Link>()) };
          previous.next(link);
          previous.complete();
          down.next(call.dialect.wrap(restFrom(link)));
        },
        error: (error) => {
          last.error(error);
          down.error(error);
        },
        complete: () => {
          last.complete();
          down.complete();
        },
      });
    });
    return core.pipe(tails, own ? core.observeOn(own) : core.identity, core.map(select));
  },
);
