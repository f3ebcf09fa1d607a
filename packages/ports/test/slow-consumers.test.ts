// A consumer that pauses gets what a plain subscriber gets, from the operators that the dialects put together themselves.
import * as core from '@weirx/core';
import { Observable as Java, TimeUnit } from '@weirx/ports/rxjava';
import { Observable as RxJS4 } from '@weirx/ports/rxjs4';
import { Observable as RxJS5 } from '@weirx/ports/rxjs5';
import { Observable as RxPY } from '@weirx/ports/rxpy';
import { Observable as Swift } from '@weirx/ports/rxswift';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { describe, expect, test } from 'vitest';

const { NEVER } = core;
const hour = [1, TimeUnit.HOURS] as const;
const lists = (windows) => windows.flatMap((window) => window.toList());
const once = core.of(0).pipe(core.concatWith(NEVER));

/** What arrives, as one text. The slow consumer takes 10 ms for each value. */
function received(stream, slow: boolean, push = () => {}): string {
  const [scheduler, gate, marks] = [new VirtualTimeScheduler(), new core.Gate(), []];
  const next = (value) => {
    marks.push(String(value));
    if (!slow) return;
    gate.pause();
    scheduler.schedule(() => gate.resume(), 10);
  };
  core
    .from(stream)
    .pipe(core.backpressure())
    .subscribe(
      { next, error: (error) => marks.push(`#${error}`), complete: () => marks.push('|') },
      { scheduler, gate },
    );
  scheduler.schedule(push, 5);
  scheduler.advanceTo(1000);
  return marks.join(' ');
}

describe.each<[string, (source: any) => any]>([
  ['Java buffer(boundary)', (s) => Java.from(s).buffer(NEVER)],
  ['Java buffer(closing)', (s) => Java.from(s).buffer(() => NEVER)],
  ['Java buffer(openings)', (s) => Java.from(s).buffer(once, () => NEVER)],
  ['Java buffer(time, count)', (s) => Java.from(s).buffer(...hour, 2)],
  ['Java window(boundary)', (s) => lists(Java.from(s).window(NEVER))],
  ['Java window(closing)', (s) => lists(Java.from(s).window(() => NEVER))],
  ['Java window(time, count)', (s) => lists(Java.from(s).window(...hour, 2))],
  ['Java window(count)', (s) => lists(Java.from(s).window(2))],
  ['Java groupBy', (s) => lists(Java.from(s).groupBy((n) => n % 2))],
  ['Java timeout', (s) => Java.from(s).timeout(...hour)],
  ['Java retryWhen', (s) => Java.from(s).retryWhen((errors) => errors)],
  ['Java withLatestFrom', (s) => Java.from(s).withLatestFrom(once, Math.max)],
  ['Java combineLatest', (s) => Java.combineLatest([s], (row) => row)],
  ['Java mergeDelayError', (s) => Java.mergeDelayError([s])],
  ['Java merge of a stream of streams', (s) => Java.merge(Java.just(Java.from(s)))],
  ['Java replay', (s) => Java.from(s).replay(1).refCount()],
  ['Java doOnError', (s) => Java.from(s).doOnError(String).doOnUnsubscribe(String)],
  ['Java cache', (s) => Java.from(s).cache()],
  ['Java autoConnect, connected', (s) => Java.from(s).replay().autoConnect(0, String)],
  ['Java switchIfEmpty', (s) => Java.empty().switchIfEmpty(s)],
  [
    'Java groupJoin',
    (s) =>
      lists(
        Java.from(once)
          .take(1)
          .groupJoin(
            s,
            () => NEVER,
            () => NEVER,
            (_, rights) => rights,
          ),
      ),
  ],
  [
    'RxPY window_with_count',
    (s) =>
      RxPY.from(s)
        .window_with_count(2)
        .flat_map((window) => window.to_list()),
  ],
  ['RxPY auto_connect, connected', (s) => RxPY.from(s).replay(null).auto_connect(0)],
  ['RxJS 4 mergeDelayError', (s) => RxJS4.mergeDelayError(s, RxJS4.empty())],
  ['Swift do', (s) => Swift.from(s).do({ onDispose: String })],
  ['Swift retry', (s) => Swift.from(s).retry({ when: (errors) => errors })],
  ['Swift combineLatest', (s) => Swift.combineLatest([s])],
  ['RxPY share', (s) => RxPY.from(s).share()],
  ['RxPY merge', (s) => RxPY.from(s).merge(RxPY.empty())],
  ['RxPY merge, as the other', (s) => RxPY.empty().merge(s)],
  ['RxPY take_until', (s) => RxPY.from(s).take_until(NEVER)],
  ['RxPY skip_until', (s) => RxPY.from(s).skip_until(once)],
  ['RxPY with_latest_from', (s) => RxPY.from(s).with_latest_from(once, Math.max)],
  ['RxPY timeout', (s) => RxPY.from(s).timeout(9000)],
  ['RxPY replay(selector)', (s) => RxPY.from(s).replay((shared) => shared)],
  ['RxPY when', (s) => RxPY.when(RxPY.from(s).then_do(String))],
  ['RxJS 4 zip', (s) => RxJS4.from(s).zip(RxJS4.range(0, 9))],
  ['RxJS 4 timeout at a date', (s) => RxJS4.from(s).timeout(new Date(9000))],
  ['RxJS 4 retryWhen', (s) => RxJS4.from(s).retryWhen((errors) => errors)],
  [
    'RxJS 4 groupByUntil',
    (s) =>
      RxJS4.from(s)
        .groupByUntil(
          (n) => n % 2,
          null,
          () => NEVER,
        )
        .flatMap((group) => group.toArray()),
  ],
  ['RxJS 5 buffer', (s) => RxJS5.from(s).buffer(NEVER)],
  ['RxJS 5 distinct', (s) => RxJS5.from(s).distinct(null, NEVER)],
  ['RxJS 5 timeout', (s) => RxJS5.from(s).timeout(9000)],
  ['RxJS 5 retryWhen', (s) => RxJS5.from(s).retryWhen((errors) => errors)],
])('%s', (_, apply) => {
  const behindPrefix = (source) => core.concat(core.of('a', 'b', 'c'), apply(source));

  test.each([
    ['an array', () => apply(core.of(1, 2, 3))],
    ['an array behind a prefix', () => behindPrefix(core.of(1, 2, 3))],
  ])('over %s', (_, build) => {
    const plain = received(build(), false);
    expect(plain).toMatch(/3.* \|$/);
    expect(received(build(), true)).toBe(plain);
  });

  test.each([
    ['over a hot stream behind a prefix', behindPrefix],
    ['as the prefix of a hot stream', (hot) => core.concat(core.of('a'), apply(core.of(4, 5, 6, 7, 8)), hot)],
  ])('%s', (_, build) => {
    const [plain, slow] = [false, true].map((isSlow) => {
      const subject = new Subject();
      return received(build(subject), isSlow, () => core.of(1, 2, 3).subscribe(subject));
    });
    expect(plain).toMatch(/3.* \|$/);
    expect(slow).toBe(plain);
  });
});
