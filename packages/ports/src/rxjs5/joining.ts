// The functions that take several streams, and after them perhaps a selector, a limit or a scheduler.
import * as core from '@weirx/core';
import { isAsynchronous } from '../chain/argument-kinds.js';
import type { Call } from '../chain/call.js';
import type { Factory, Method } from '../chain/dialect.js';
import { alike, type Declared, forms } from '../chain/forms.js';
import { mergedOn } from '../chain/sources.js';

type Stream = core.Observable<unknown>;

/** What may follow the streams. */
interface Tail {
  limit?: number;
  selector?: (...values: unknown[]) => unknown;
  scheduler?: core.Scheduler;
}

interface Joining {
  method: Declared<Method>;
  factory: Declared<Factory>;
}

/** `tails` are the forms of a `Tail`. A lone array is a stream of its values, unless it passes `isList`. */
function joining(
  tails: string[],
  join: (streams: Stream[], tail: Tail, inputs: unknown[]) => Stream,
  isList = (array: unknown[]): boolean => isAsynchronous(array[0]),
): Joining {
  // A method's own stream comes later, and goes first.
  const lineUp = (call: Call, given: unknown[], tail: Tail) => {
    const inputs = given.length === 1 && Array.isArray(given[0]) && isList(given[0]) ? given[0] : given;
    const streams = call.streams([inputs]);
    return (...own: Stream[]): Stream => {
      const joined = call.run(() => join([...own, ...streams], tail, [...own, ...inputs]));
      return tail.selector ? joined.pipe(core.map((row) => tail.selector!(...(row as unknown[])))) : joined;
    };
  };
  const tailed = tails.map((form) => {
    const labels = form.split(', ').map((parameter) => parameter.split('?')[0]);
    const row = (call: Call, given: unknown[], ...rest: unknown[]) =>
      lineUp(call, given, Object.fromEntries(labels.map((label, index) => [label, rest[index]])));
    return [`...sources: stream, ${form}`, row];
  });
  const method = forms<ReturnType<typeof lineUp>>({
    '...sources: stream': (call, ...given) => lineUp(call, given, {}),
    ...Object.fromEntries(tailed),
  });
  return { method, factory: alike<Declared<Factory>>(method, (call, ...args) => method(call, ...args)()) };
}

/** An array or an iterable is read only as far as the streams beside it need. */
function zipped(streams: Stream[], inputs: any[]): Stream {
  const isList = inputs.map((input) => !isAsynchronous(input) && input[Symbol.iterator] !== undefined);
  const pushing = streams.filter((_, index) => !isList[index]);
  if (pushing.length === 0 || pushing.length === streams.length) return core.zip(streams);
  return core.operator<unknown[], unknown[]>((rows, down) => {
    const lists = inputs.flatMap((input, index): Iterator<unknown>[] =>
      isList[index] ? [input[Symbol.iterator]()] : [],
    );
    down.add(() => lists.forEach((list) => list.return?.()));
    let items = lists.map((list) => list.next());
    const isSpent = (): boolean => items.some(({ done }) => done);
    down.listen(rows, (row) => {
      if (isSpent()) return down.complete();
      const taken = items;
      items = lists.map((list) => list.next());
      down.next(isList.map((listed) => (listed ? taken.shift()!.value : row.shift())));
      if (isSpent()) down.complete();
    });
  })(core.zip(pushing));
}

export const merge: Joining = joining(
  ['scheduler?', 'limit?: number', 'limit?: number, scheduler?'],
  (streams, { limit, scheduler }) => mergedOn(scheduler, streams, limit),
);

export const concat: Joining = joining(['scheduler?'], (streams, { scheduler }) =>
  scheduler ? mergedOn(scheduler, streams, 1) : core.concat(...streams),
);

export const zip: Joining = joining(['selector?: function'], (streams, _, inputs) => zipped(streams, inputs));

export const withLatestFrom: Joining = joining(['selector?: function'], ([source, ...others]) =>
  source.pipe(core.withLatestFrom(...others)),
);

export const combineLatest: Joining = joining(
  ['scheduler?', 'selector?: function', 'selector?: function, scheduler?'],
  (streams, { scheduler }) =>
    scheduler
      ? core.scheduled(streams, scheduler).pipe(core.combineLatestAll())
      : core.combineLatest(streams),
  (array) => array.every((member) => typeof member === 'object'),
);
