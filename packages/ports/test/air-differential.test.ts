// Random pipelines, built from the same code on this port and on the original.
import * as ours from '@weirx/ports/air';
import * as ourTesting from '@weirx/ports/air/test';
import fc from 'fast-check';
import theirs from 'observable-air';
import theirTesting from 'observable-air/test.js';
import { expect, test } from 'vitest';

const add = (a: any, b: any) => `${a}+${b}`;

const steps: Record<string, (O: any, source: any, other: any, n: number) => any> = {
  map: (O, s) => O.map((x: any) => `${x}!`, s),
  mapTo: (O, s, _, n) => O.mapTo(n)(s),
  filter: (O, s, _, n) => O.filter((x: any) => x !== n, s),
  tap: (O, s) => O.tap(String, s),
  scan: (O, s) => O.scan(add, 0, s),
  reduce: (O, s) => O.reduce(add)(0)(s),
  slice: (O, s, _, n) => O.slice(n - 2, 2, s),
  skipRepeats: (O, s) => O.skipRepeats((a: any, b: any) => a === b, s),
  unique: (O, s) => O.unique(s),
  uniqueWith: (O, s, _, n) => O.uniqueWith(new Set([n]), s),
  delay: (O, s) => O.delay(37, s),
  merge: (O, s, other) => O.merge(s, other),
  concat: (O, s, _, n) => O.concat(s, O.of(n, 9)),
  combine: (O, s, other) => O.combine(add, [s, other]),
  sample: (O, s, other) => O.sample(String, other, [s]),
  flatMap: (O, s, _, n) => O.flatMap((x: any) => O.mapTo(x, O.slice(0, n, O.interval(41))), s),
  join: (O, s) => O.join(O.map((x: any) => O.of(x, x), s)),
  // The original's switchMap ends with its source (see the README).
  switchMap: (O, s, _, n) =>
    O.switchMap((x: any) => O.mapTo(x, O.slice(0, n, O.interval(43))), O.merge(s, O.never())),
  mergeMap: (O, s, _, n) => O.mergeMap(O.just(n), (x: any) => O.delay(113, O.just(x)), s),
  mergeMapLowered: (O, s, _, n) =>
    O.mergeMap(
      O.concat(O.just(3), O.concat(O.delay(167, O.just(n - 1)), O.delay(211, O.just(2)))),
      (x: any) => O.mapTo(x, O.slice(0, 3, O.interval(53))),
      s,
    ),
  produced: (O, s, _, n) => O.merge(s, new O.Observable((observer: any) => observer.next(n))),
  concatMap: (O, s) => O.concatMap((x: any) => O.mapTo(x, O.slice(0, 2, O.interval(47))), s),
  multicast: (O, s) => O.multicast(s),
};

const scripts = fc.record({
  values: fc.array(fc.tuple(fc.integer({ min: 1, max: 2 }), fc.integer({ min: 0, max: 3 })), {
    maxLength: 5,
  }),
  end: fc.constantFrom('complete', 'complete', 'error', 'none'),
});

function run(O: any, { createTestScheduler, EVENT }: any, plan: [string, number][], [first, second]: any[]) {
  const scheduler = createTestScheduler();
  const hot = ({ values, end }: any, time: number) =>
    scheduler.Hot([
      ...values.map(([gap, value]: number[]) => EVENT.next((time += gap * 60), value)),
      ...(end === 'none' ? [] : [EVENT[end](time + 60, end === 'error' ? 'e' : undefined)]),
    ]);
  const [source, other] = [hot(first, 200), hot(second, 229)];
  const { results } = scheduler.start(() =>
    plan.reduce((stream, [name, n]) => steps[name](O, stream, other, n), source),
  );
  return results.map(({ type, time, value }: any) => [type, time, value]);
}

function agree(plans: fc.Arbitrary<[string, number][]>, numRuns: number) {
  fc.assert(
    fc.property(plans, fc.tuple(scripts, scripts), (plan, given) => {
      // Both on this port's test scheduler, since the original's loses tasks (see the README).
      expect(run(ours, ourTesting, plan, given)).toEqual(run(theirs, ourTesting, plan, given));
    }),
    { seed: 13, numRuns },
  );
}

const size = fc.integer({ min: 1, max: 3 });

test.each(Object.keys(steps))('%s gives the same events', (name) => {
  agree(
    size.map((n) => [[name, n]]),
    25,
  );
});

test('pipelines give the same events', () => {
  agree(
    fc.uniqueArray(fc.tuple(fc.constantFrom(...Object.keys(steps)), size), {
      minLength: 2,
      maxLength: 3,
      selector: ([name]) => name,
    }),
    200,
  );
});

test.each(['map', 'concat', 'merge', 'flatMap', 'concatMap'])('the test schedulers agree on %s', (name) => {
  fc.assert(
    fc.property(size, fc.tuple(scripts, scripts), (n, given) => {
      const events = run(theirs, theirTesting, [[name, n]], given);
      // The original goes on after an error or completion (see the README).
      const end = events.findIndex(([type]: any) => type !== 'NEXT');
      expect(run(ours, ourTesting, [[name, n]], given)).toEqual(end < 0 ? events : events.slice(0, end + 1));
    }),
    { seed: 13, numRuns: 25 },
  );
});

test.each<[string, (scheduler: any, note: () => void, O: any) => unknown]>([
  ['frames', (scheduler, note) => scheduler.frames(note)],
  ['delay from a given time', (scheduler, note) => scheduler.delay(note, 30, 25)],
  ['subscribeTo', (scheduler, note, O) => scheduler.subscribeTo(() => O.tap(note, O.interval(7)), 10, 30)],
  [
    'startSubscription',
    (scheduler, note) =>
      scheduler.startSubscription(
        () => {
          note();
          return { unsubscribe: note };
        },
        5,
        9,
      ),
  ],
])('the test schedulers agree on %s', (_, act) => {
  const play = (O: any, testing: any) => {
    const scheduler = testing.createTestScheduler();
    const times: number[] = [];
    act(scheduler, () => times.push(scheduler.now()), O);
    const waiting = scheduler.length;
    scheduler.advanceBy(60);
    return { times, waiting, now: scheduler.now() };
  };
  expect(play(ours, ourTesting)).toEqual(play(theirs, theirTesting));
  expect(play(ours, ourTesting).times).not.toHaveLength(0);
});
