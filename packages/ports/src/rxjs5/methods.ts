// The methods whose arguments or rules are RxJS 5's own.
import * as core from '@weirx/core';
import type { Method, Rows } from '../chain/dialect.js';
import { alike, type Declared, forms, taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import type { Kind } from '../chain/types/kind.js';
import * as join from './joining.js';
import { atLeastOne } from './limits.js';
import { pipe } from './piping.js';
import { find, picking, sequenceEqual, single } from './searches.js';
import type { OwnMethods } from './signatures.js';
import { timed } from './timing.js';

/** With no seed, the index counts from the second value. */
const scan = alike<Declared<Method>>(op.scan, (call, accumulator, ...seed) => {
  const add = call.callback('accumulator', accumulator);
  if (seed.length > 0) return op.scan(call, add, ...seed);
  return core.scan((result, value, index) => add(result, value, index - 1));
});

/** Flattens a stream of streams with `combine`, and gives its rows to a selector. */
function combiningAll(combine: () => core.Operator<core.Observable<unknown>, unknown[]>): Declared<Method> {
  return taking('project?: function', (call, project) =>
    core.pipe(
      core.map((value) => call.stream(value, 'each value')),
      combine(),
      project ? core.map((row) => project(...row)) : core.identity,
    ),
  );
}

/** The element is selected first, so no group is opened for a value whose selector throws. */
const groupBy: Method = (call, key, element, duration, makeSubject) => {
  const connector = makeSubject && (() => op.engineSubject(call, "subjectSelector's result", makeSubject()));
  return core.pipe(
    core.map((value) => [key(value), element ? element(value) : value]),
    op.grouping(
      call,
      (entry: any) => entry[0],
      (entry: any) => entry[1],
      duration,
      connector,
    ),
  );
};

const publishReplay: Method = (call, size, window, selector, scheduler) =>
  op.replay(call, selector, atLeastOne(size), atLeastOne(window), scheduler);

export const ownMethods: Rows<OwnMethods<unknown, Kind>, Declared<Method>> = {
  pipe,
  forEach: taking(
    'next: function, promiseClass?: function',
    (_, next, promiseClass) => (source) => source.forEach(next, promiseClass),
  ),
  toPromise: taking('promiseClass?: function', (call, promiseClass) =>
    promiseClass ? (source) => source.toPromise(promiseClass) : op.toPromise(call),
  ),

  scan,
  startWith: forms({
    '...values: any, scheduler': (_, values, scheduler) =>
      values.length > 0 ? op.startingOn(scheduler, values) : core.subscribeOn(scheduler),
    '...values: any': op.startWith,
  }),
  groupBy: taking(
    'key: function, element?: function, duration?: function, subjectSelector?: function',
    groupBy,
  ),
  partition: op.bound(op.partition),
  dematerialize: taking('', () => core.dematerialize()),

  first: picking(op.first),
  last: picking(op.last),
  single,
  sequenceEqual,
  find,
  findIndex: op.visiting(op.findIndex),
  every: op.visiting(op.every),
  count: op.visiting(op.count),
  distinct: taking('keySelector?: function, flushes?: stream', (call, keySelector, flushes) =>
    flushes
      ? op.sourceLast(core.distinct(keySelector, call.stream(flushes, 'flushes')))
      : core.distinct(keySelector),
  ),
  distinctUntilKeyChanged: taking('key: any, comparer?: function', (_, key, same) =>
    core.distinctUntilChanged(same, (value) => value[key]),
  ),

  expand: taking(
    'project: function, concurrency?: number, scheduler?',
    (call, project, concurrency, scheduler) => {
      const limit = concurrency < 1 ? undefined : (concurrency ?? undefined);
      return scheduler ? op.expandOn(call, project, limit, scheduler) : op.expand(call, project, limit);
    },
  ),
  mergeScan: taking(
    'accumulator: function, seed: any, concurrency?: number',
    (call, accumulator, seed, limit) =>
      core.pipe(
        core.mergeScan(
          call.returningStream('accumulator', (result: unknown, value: unknown) =>
            accumulator(result, value),
          ),
          seed,
          limit,
        ),
        core.defaultIfEmpty(seed),
      ),
  ),
  combineAll: combiningAll(core.combineLatestAll),
  zipAll: combiningAll(core.zipAll),
  merge: join.merge.method,
  concat: join.concat.method,
  zip: join.zip.method,
  combineLatest: join.combineLatest.method,
  withLatestFrom: join.withLatestFrom.method,

  publishReplay: forms({
    'bufferSize?: number, windowTime?: number, scheduler': (call, size, window, scheduler) =>
      publishReplay(call, size, window, null, scheduler),
    'bufferSize?: number, windowTime?: number, selector?: function, scheduler?': publishReplay,
  }),

  ...timed,
};
