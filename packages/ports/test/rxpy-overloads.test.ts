import type * as core from '@weirx/core';
import { Observable, Scheduler, Subject } from '@weirx/ports/rxpy';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { script, trace } from './trace.js';

const from = (text: string) => Observable.from_(script(text));
const after = (time: number) => Observable.timer(time);
const lists = (windows) => windows.flat_map((window) => window.to_list());
const spread = from('1@1 2@6 3@11 4@16 |@19');
const five = Observable.range(0, 5);
const sameParity = (a, b) => a % 2 === b % 2;
const pair = (a, b) => `${a}${b}`;

const check = (cases: [string, core.ObservableInput<unknown>, string][]) =>
  test.each(cases)('%s', (_, stream, expected) => expect(trace(stream)).toBe(expected));

afterEach(() => vi.restoreAllMocks());

describe('later arguments', () => {
  check([
    ['distinct with a comparer', five.distinct(null, sameParity), '0 1 |'],
    ['contains with a comparer', from('1 5').contains(2, (item, value) => item > value), 'true |'],
    ['min and max keep the first of equals', five.min((a, b) => (a % 2) - (b % 2)), '0 |'],
    ['default_if_empty gives None', from('|').default_if_empty(), 'null |'],
    ['publish_value with a selector', from('1 |').publish_value(0, (s) => s.zip(s.skip(1), pair)), '01 |'],
    [
      'multicast with a factory',
      from('1 |').multicast(
        null,
        () => new Subject(),
        (s) => s.merge(s),
      ),
      '1 1 |',
    ],
    ['replay of nothing', from('1 |').replay((s) => s.concat(s), 0), '1 |'],
    ['sample by a sampler', spread.sample(null, from('x@7 x@12')), '2@7 3@12'],
    ['catch_exception by a handler', from('#e').catch_exception(null, (e) => [e]), 'e |'],
    ['flat_map of one stream', from('1 2 |').flat_map(['a'], pair), '1a 2a |'],
    ['let_bind with arguments', five.let_bind((s, n) => s.take(n), 1), '0 |'],
    ['pluck of a Map', Observable.just(new Map([['a', 1]])).pluck('a'), '1 |'],
    ['a key serializer', lists(five.group_by((n) => n % 2, null, String as never)), '[0,2,4] [1,3] |'],
    [
      'on_error_resume_next with functions',
      Observable.on_error_resume_next(
        from('#e'),
        (e) => [e],
        (e) => [e],
      ),
      'e null |',
    ],
  ]);

  test.each<[string, (on: core.Scheduler) => Observable<unknown>, unknown[]]>([
    ['start_with, first', (on) => from('|').start_with(on, 1), [1]],
    ['start_with, last', (on) => from('|').start_with(1, on), [1]],
    ['of', (on) => Observable.of(1, on), [1]],
    ['the static merge', (on) => Observable.merge(on, [1], [2]), [1, 2]],
    ['merge', (on) => from('1 |').merge(on, from('2 |')), [2, 1]],
    ['take', (on) => five.take(0, on), []],
    [
      'expand',
      (on) =>
        from('1 |')
          .expand((n) => (n < 2 ? [2] : []), on)
          .skip(1),
      [2],
    ],
    ['sample', (on) => from('1 |').sample(5, null, on), [1]],
    ['case', (on) => Observable.case(() => 'a', {}, null, on), []],
    ['from_callable', (on) => Observable.from_callable(() => 1, on), [1]],
    ['to_async', (on) => Observable.to_async((n) => n, on)(1), [1]],
    ['from_marbles', (on) => Observable.from_marbles('a', on), ['a']],
  ])('%s uses its scheduler', (_, build, expected) => {
    const [clock, log] = [new VirtualTimeScheduler(), [] as unknown[]];
    build(clock).subscribe(
      (value) => log.push(value),
      null,
      () => log.push('end'),
    );
    expect(log).toEqual([]);
    clock.start();
    expect(log).toEqual([...expected, 'end']);
  });

  test('an observer may follow three callbacks', () => {
    const observer = { on_next: vi.fn() };
    (from('1').do_action(null, null, null, observer) as any).subscribe(null, null, null, observer);
    expect(observer.on_next.mock.calls).toEqual([[1], [1]]);
  });

  test.each<[string, unknown[]]>([
    ['take', [-1]],
    ['skip', [-1]],
    ['element_at', [-1]],
    ['slice', [0, 1, -1]],
    ['sample', [5, null, 'soon']],
    ['publish_value', [0, 1]],
    ['distinct', [null, 1]],
  ])('%s refuses %j', (name, args) => {
    expect(() => five[name](...args)).toThrow(new RegExp(`^${name}: `));
  });
});

describe('old rules', () => {
  check([
    ['a window outlives its consumer', spread.window_with_count(2).take(1).merge_all(), '1@1 2@6 |@6'],
    ['take_last(0) waits for the end', spread.take_last(0).merge(spread.take_last_buffer(0)), '[]@19 |@19'],
    ['combine_latest gives up at a value', spread.combine_latest(from('|@2'), pair), '|@6'],
    ['a duration that only completes fires', from('1 2').throttle_with_selector(() => []), '1 2'],
  ]);
});

describe('the rest of the vocabulary', () => {
  check([
    ['buffer', spread.buffer(from('x@7 |@12')), '[1,2]@7 [3]@12 |@12'],
    ['window', lists(spread.window(null, () => after(10))), '[1,2]@10 [3,4]@19 |@19'],
    [
      'window_with_time_or_count',
      lists(from('1 2 3 |@5').window_with_time_or_count(9, 2)),
      '[1,2] [3]@5 |@5',
    ],
    ['find', five.find((n) => n > 2).concat(five.find((n) => n > 9)), '3 null |'],
    ['find_index', five.find_index((n, _, source) => source === five && n > 2), '3 |'],
    ['min_by and max_by', five.min_by((n) => n % 2).concat(five.max_by((n) => n % 2)), '[0,2,4] [1,3] |'],
    ['materialize', from('1 #e').materialize().map(String), 'OnNext(1) OnError(e) |'],
    ['dematerialize', from('1 #e').materialize().dematerialize(), '1 #e'],
    [
      'single_or_default',
      from('|').single_or_default().concat(five.single_or_default()),
      'null #SequenceError',
    ],
    [
      'join',
      from('a |@9').join(
        from('1@2 2@7'),
        () => after(5),
        () => after(5),
        pair,
      ),
      'a1@2 |@9',
    ],
    [
      'many_select',
      from('1 2 |')
        .many_select((rest) => rest.to_list())
        .concat_all(),
      '[1,2] [2] |',
    ],
    ['pausable', from('1@1 2@9').pausable(from('1@3 0@6')), '1@4'],
    ['pausable_buffered', spread.pausable_buffered(from('1@7')), '1@7 2@7 3@11 4@16 |@19'],
    ['controlled', five.controlled().stop_and_wait(), '0 1 2 3 4 |'],
    ['delay_with_selector', from('5 1 |').delay_with_selector(after(10), after), '1@11 5@15 |@15'],
    ['timeout_with_selector', from('5@1 1@9').timeout_with_selector(after(2), after, ['x']), '5@1 x@6 |@6'],
    ['with a first timeout alone', from('1@1 2@9').timeout_with_selector(after(2)), '1@1 2@9'],
    ['take_last_with_time', spread.take_last_with_time(10), '3@19 4@19 |@19'],
    ['skip_last_with_time', spread.skip_last_with_time(10), '1@11 2@16 |@19'],
    ['switch_case of a Map', Observable.switch_case(() => 1, new Map([[1, ['a']]])), 'a |'],
    ['for_in', Observable.for_in([1, 2], (n) => [n, n]), '1 1 2 2 |'],
    ['with_latest_from', Observable.with_latest_from(from('a@7'), spread, pair), 'a2@7'],
    ['zip_list', Observable.zip_list(five, ['a']), '[0,a] |'],
    ['from_marbles', Observable.from_marbles('-ab c-x'), 'ab@110 c@120 #x@230'],
    ['a marble with no end', Observable.from_string('1-2-'), '1@10 2@120 |@220'],
    [
      'the join patterns',
      Observable.when(
        from('a@7 |@8').and_(spread).then_do(pair),
        from('b@9 |@9').then_do((b) => b),
      ),
      'a1@7 b@9 |@9',
    ],
    ['to_sorted_list', five.to_sorted_list((n) => n % 2, true), '[1,3,0,2,4] |'],
    ['median and mode', from('10 9 9 10 |').publish((s) => s.median().merge(s.mode())), '10 9 9.5 |'],
    ['variance', five.variance().concat(from('1 |').standard_deviation()), '2.5 #RangeError'],
  ]);

  test('slice selects what a list would', () => {
    const places = [null, -7, -3, -1, 0, 1, 3, 7];
    for (const start of places) {
      for (const stop of places) {
        const expected = [0, 1, 2, 3, 4].slice(start ?? 0, stop ?? 5).filter((_, index) => index % 2 === 0);
        expect(trace(five.slice(start, stop, 2).to_list()), `${start}:${stop}`).toBe(`[${expected}] |`);
      }
    }
  });

  test('the actions run on their side of each signal', () => {
    const log: string[] = [];
    const note = (text: string) => () => void log.push(text);
    from('1 |')
      .do_on_subscribe(note('subscribe'))
      .do_after_next(note('after next'))
      .do_on_terminate(note('terminate'))
      .do_after_terminate(note('after terminate'))
      .subscribe(note('next'), null, note('end'));
    expect(log).toEqual(['subscribe', 'next', 'after next', 'terminate', 'end', 'after terminate']);
  });

  test('dump prints what passes', () => {
    const print = vi.spyOn(console, 'log').mockImplementation(() => {});
    expect(trace(Observable.just([1, { a: 2 }], Scheduler.immediate).dump('n'))).toBe('[1,{a:2}] |');
    expect(print.mock.calls.flat()).toEqual(['{n}-->{[1, {a: 2}]}', '{n} completed']);
  });

  test('merge_all of a list loses nothing of a subject to a pause', async () => {
    const [subject, seen] = [new Subject<number>(), [] as number[]];
    for await (const n of Observable.of(Observable.of(1, 2), subject).merge_all()) {
      if (seen.push(n) > 1) continue;
      subject.on_next(3);
      subject.on_completed();
    }
    expect(seen.toSorted()).toEqual([1, 2, 3]);
  });
});
