import * as core from '@weirx/core';
import type { Call } from '../call.js';
import type { Method, SharedMethod } from '../dialect.js';
import { type Declared, taking } from '../forms.js';
import { flattened } from '../listed-streams.js';

type Projection = (value: unknown, index: number) => core.Observable<unknown>;

export function selecting(call: Call, project: unknown, resultSelector: unknown): Projection {
  const inner = call.projection(project);
  if (resultSelector == null) return inner;
  const select = call.callback('resultSelector', resultSelector);
  return (outer, outerIndex) =>
    inner(outer, outerIndex).pipe(core.map((value, index) => select(outer, value, outerIndex, index)));
}

export const mergeMap: SharedMethod<'flatMap'> = /* @__PURE__ */ taking(
  [
    'project: function, concurrency: number',
    'project: function, resultSelector?: function, concurrency?: number',
  ],
  (call, project, selector, concurrency) =>
    typeof selector === 'number'
      ? core.mergeMap(call.projection(project), selector)
      : core.mergeMap(selecting(call, project, selector), concurrency),
);

export const concatMap: SharedMethod<'innerMap'> = /* @__PURE__ */ taking(
  'project: function, resultSelector?: function',
  (call, project, selector) => core.concatMap(selecting(call, project, selector)),
);

export const switchMap: SharedMethod<'innerMap'> = /* @__PURE__ */ taking(
  'project: function, resultSelector?: function',
  (call, project, selector) => core.switchMap(selecting(call, project, selector)),
);

export const exhaustMap: SharedMethod<'innerMap'> = /* @__PURE__ */ taking(
  'project: function, resultSelector?: function',
  (call, project, selector) => core.exhaustMap(selecting(call, project, selector)),
);

function itself(call: Call): Projection {
  return (value) => call.stream(value, 'each value');
}

export const mergeAll: SharedMethod<'mergeAll'> = /* @__PURE__ */ taking(
  'concurrency?: number',
  (call, limit) => {
    const flatten = core.mergeMap(itself(call), limit);
    return (source) =>
      flattened(
        source,
        (streams) => core.from(streams).pipe(core.mergeAll(limit)),
        () => flatten(source),
      );
  },
);

export const concatAll: SharedMethod<'flatten'> = /* @__PURE__ */ taking('', (call) => mergeAll(call, 1));
export const switchAll: SharedMethod<'flatten'> = /* @__PURE__ */ taking('', (call) =>
  core.switchMap(itself(call)),
);
export const exhaustAll: SharedMethod<'flatten'> = /* @__PURE__ */ taking('', (call) =>
  core.exhaustMap(itself(call)),
);

export const expand: SharedMethod<'expand'> = /* @__PURE__ */ taking(
  'project: function, concurrency?: number',
  (call, project, concurrency) => core.expand(call.projection(project), concurrency),
);

/** The same method, with one stream for every value. */
function always(method: Method): Declared<Method> {
  return taking('inner: stream, ...rest: any', (call, inner, ...rest) => {
    const stream = call.stream(inner, 'the inner stream');
    return method(call, () => stream, ...rest);
  });
}

export const mergeMapTo: SharedMethod<'flatMapTo'> = /* @__PURE__ */ always(mergeMap);
export const concatMapTo: SharedMethod<'innerMapTo'> = /* @__PURE__ */ always(concatMap);
export const switchMapTo: SharedMethod<'innerMapTo'> = /* @__PURE__ */ always(switchMap);

/** Subscribes to each inner stream in a task of `scheduler`. */
export function expandOn(
  call: Call,
  project: unknown,
  limit: number | undefined,
  scheduler: core.Scheduler,
): core.Operator<unknown> {
  const inner = call.projection(project);
  return core.expand((value, index) => inner(value, index).pipe(core.subscribeOn(scheduler)), limit);
}
