// The rows that dialects share, each through one dialect that has it.
import * as core from '@weirx/core';
import { Observable as Java } from '@weirx/ports/rxjava';
import { Observable as JS4 } from '@weirx/ports/rxjs4';
import { Observable as JS5, Subject } from '@weirx/ports/rxjs5';
import { Observable as Py } from '@weirx/ports/rxpy';
import { checkOperator } from '@weirx/testing';
import { expect, test } from 'vitest';
import { errorOf, script, trace } from './trace.js';

const js4 = (text: string) => JS4.from(script(text));
const js5 = (text: string) => JS5.from(script(text));
const py = (text: string) => Py.from_(script(text));

test.each<[string, core.ObservableInput<unknown>, string]>([
  ['takeLast of none, which still hears an error', js4('1 #boom@5').takeLast(0), '#boom@5'],
  ['takeLastBuffer of none', js4('1 |@5').takeLastBuffer(0), '[]@5 |@5'],
  ['mapTo', js5('1 2 |').mapTo('x'), 'x x |'],
  ['pluck', JS5.of({ a: { b: 1 } }).pluck('a', 'b'), '1 |'],
  [
    'a thisArg',
    js5('1 |').map(function (this: number, value) {
      return value + this;
    }, 5),
    '6 |',
  ],
  [
    'groupBy',
    js5('1 2 3 |')
      .groupBy((n) => n % 2, String)
      .flatMap((group) => group.toArray().map((all) => [group.key, all])),
    '[1,[1,3]] [0,[2]] |',
  ],
  [
    'groupByUntil',
    js4('1 1 1 |')
      .groupByUntil(
        (n) => n,
        null,
        (group) => group.skip(group.key),
      )
      .flatMap((group) => group.toArray()),
    '[1,1] [1] |',
  ],
  ['partition', JS5.concat(...js5('1 2 3 |').partition((n) => n > 1)), '2 3 1 |'],
  ['let', js5('1 2 |').let((source) => source.skip(1)), '2 |'],
  [
    'windowCount',
    js5('1 2 3 |')
      .windowCount(2)
      .flatMap((window) => window.toArray()),
    '[1,2] [3] |',
  ],
  ['switchIfEmpty', Java.concat(Java.empty().switchIfEmpty([1]), Java.just(2).switchIfEmpty([3])), '1 2 |'],
  [
    'the defaults of first, last and element_at',
    Py.concat(py('|').first_or_default(), py('|').last_or_default(null, 4), py('|').element_at_or_default(2)),
    'null 4 null |',
  ],
  [
    'to_set and to_dict',
    Py.concat(
      py('1 1 |').to_set(),
      py('1 |').to_dict((n) => -n),
    ),
    '[1] [[-1,1]] |',
  ],
  ['contains', JS4.of(1, NaN).includes(NaN), 'true |'],
  ['sequenceEqual', js5('1 2 |').sequenceEqual([1, 2]), 'true |'],
  ['a concurrency', js5('1 2 |').mergeMap((n) => script(`${n}@5 |@5`), 1), '1@5 2@10 |@10'],
  [
    'a result selector',
    js5('1 2 |').concatMap(
      () => ['a'],
      (outer, inner, i, j) => `${outer}${inner}${i}${j}`,
    ),
    '1a00 2a10 |',
  ],
  ['exhaustMap', js5('1 2@1 3@9 |@9').exhaustMap((n) => script(`${n}@5 |@5`)), '1@5 3@14 |@14'],
  ['mergeMapTo', js5('1 2 |').mergeMapTo(['x']), 'x x |'],
  ['merge of a stream of streams', JS4.of(script('1@5 |@5'), script('2@1 |@1')).merge(1), '1@5 2@6 |@6'],
  [
    'switch',
    js5('1 2@3 |@3')
      .map((n) => js5(`${n}@5 |@5`))
      .switch(),
    '2@8 |@8',
  ],
  ['expand', JS5.of(1).expand((n) => (n < 4 ? [n * 2] : [])), '1 2 4 |'],
  ['zip with an array of values', js5('1 2 |').zip([10, 20], (a, b) => a + b), '11 22 |'],
  ['zip with an array of streams', js5('1 |').zip([js5('2 |'), js5('3 |')]), '[1,2,3] |'],
  [
    'catch with the caught stream',
    js5('1 #e')
      .catch((_, caught) => caught)
      .take(3),
    '1 1 1 |',
  ],
  ['catch over a list', JS4.catch(js4('1 #e'), js4('2 |'), js4('3 |')), '1 2 |'],
  [
    'retryWhen',
    js5('1 #e@5').retryWhen((errors) => errors.flatMap((e, i) => (i < 2 ? JS5.timer(10) : JS5.throw(e)))),
    '1 1@15 1@30 #e@35',
  ],
  [
    'retryWhen, whose notifier ends',
    js5('1 #e').retryWhen((errors) => errors.takeWhile((_, i) => i < 1)),
    '1 1 |',
  ],
  ['repeatWhen', js5('1 |@5').repeatWhen((ends) => ends.take(2)), '1 1@5 1@10 |@15'],
  ['delay to a date', js5('1 2@5 |@8').delay(new Date(20)), '1@20 2@25 |@28'],
  ['delaySubscription', js4('1 |@5').delaySubscription(10), '1@10 |@15'],
  ['timeout', js4('1@5 2@50').timeout(10), '1@5 #TimeoutError@15'],
  ['timeout with another stream', js4('1@5 2@50').timeout(10, js4('x |')), '1@5 x@15 |@15'],
  ['timeout at a date', js4('1@5 2@10 3@50').timeout(new Date(20)), '1@5 2@10 #TimeoutError@20'],
  ['take and skip for a time', js4('1@5 2@15 3@25').skipWithTime(10).takeWithTime(20), '2@15 |@20'],
  ['buffer by time or count', py('1 2 3@5 |@12').buffer_with_time_or_count(10, 2), '[1,2] [3]@10 []@12 |@12'],
  [
    'window by time',
    py('1 2@15 |@16')
      .window_with_time(10)
      .flat_map((window) => window.count()),
    '1@10 1@16 |@16',
  ],
  ['timestamp', py('1@5').timestamp(), '{value:1,timestamp:5}@5'],
  ['publish with a selector', js5('1 2 |').publish((shared) => shared.zip(shared.skip(1))), '[1,2] |'],
  [
    'multicast with a factory',
    js5('1 |').multicast(
      () => new Subject<number>(),
      (shared) => shared.merge(shared),
    ),
    '1 1 |',
  ],
  ['replay with a selector', js4('1 2 |').replay((shared) => shared.repeat(2), 1), '1 2 2 |'],
])('%s', (_, stream, expected) => {
  expect(trace(stream)).toBe(expected);
});

test('callbacks get an index only in the dialects that have one', () => {
  const count = (...args: unknown[]) => args.length;
  expect(
    trace(core.concat(JS5.of(0).map(count), Java.just(0).map(count), Java.just(0).reduce(0, count))),
  ).toBe('2 1 2 |');
});

test('a value that is no stream cannot be flattened', () => {
  expect(errorOf((Py.of(1) as any).switch_latest()).message).toMatch(/^switch_latest: each value must be/);
});

test("an error from the user's own function is left as it is", () => {
  expect(() => JS5.of(1).let((source) => source.take('x' as never))).toThrow(/^take: /);
});

test.each<[string, (source: core.Observable<number>) => core.ObservableInput<unknown>]>([
  ['delay', (source) => JS4.from(source).delay(5)],
  ['throttle', (source) => JS4.from(source).throttle(5)],
  ['retryWhen', (source) => JS4.from(source).retryWhen((errors) => errors.take(1))],
  ['switchIfEmpty', (source) => Java.from(source).switchIfEmpty([1])],
])("%s keeps the engine's contracts", async (_, operator) => {
  await expect(checkOperator(operator)).resolves.toBeUndefined();
});
