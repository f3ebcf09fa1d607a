// Random pipelines, built from the same code on this port and on the original.
import * as ours from '@weirx/ports/rxjs4';
import fc from 'fast-check';
import theirs from 'rx';
import { expect, test } from 'vitest';

interface Context {
  O: any;
  scheduler: any;
  /** A second hot stream, and a cold one. */
  other: any;
  cold: any;
  n: number;
}

const add = (a: any, b: any) => `${a}+${b}`;
const odd = (value: any) => String(value).charCodeAt(0) % 2 === 1;

// Timers are set off the grid of the events, since the original runs what is due now one tick later.
const steps: Record<string, (source: any, context: Context) => any> = {
  map: (s) => s.map(add),
  filter: (s) => s.where(odd),
  take: (s, { n }) => s.take(n),
  skip: (s, { n }) => s.skip(n),
  takeLast: (s, { n }) => s.takeLast(n),
  skipLast: (s, { n }) => s.skipLast(n),
  takeLastBuffer: (s, { n }) => s.takeLastBuffer(n),
  takeWhile: (s) => s.takeWhile(odd),
  skipWhile: (s) => s.skipWhile(odd),
  scan: (s) => s.scan(add),
  scanFromSeed: (s) => s.scan(add, 0),
  reduce: (s) => s.reduce(add),
  reduceFromSeed: (s) => s.reduce(add, 0),
  count: (s) => s.count(odd),
  sum: (s) => s.sum((value: any) => String(value).length),
  average: (s) => s.average((value: any) => String(value).length),
  max: (s) => s.map((value: any) => String(value).length).max(),
  every: (s) => s.every(odd),
  some: (s) => s.some(odd),
  includes: (s, { n }) => s.includes(n),
  isEmpty: (s) => s.isEmpty(),
  first: (s) => s.first(odd),
  last: (s) => s.last({ defaultValue: 9 }),
  find: (s) => s.find(odd),
  findIndex: (s) => s.findIndex(odd),
  elementAt: (s, { n }) => s.elementAt(n, 9),
  defaultIfEmpty: (s) => s.defaultIfEmpty(9),
  distinct: (s) => s.distinct(),
  distinctUntilChanged: (s) => s.distinctUntilChanged(odd),
  pairwise: (s) => s.pairwise(),
  toArray: (s) => s.toArray(),
  bufferWithCount: (s, { n }) => s.bufferWithCount(n, 2),
  materialize: (s) => s.materialize().dematerialize(),
  startWith: (s) => s.startWith(7),
  merge: (s, { other }) => s.merge(other),
  concat: (s, { cold }) => s.concat(cold),
  amb: (s, { other }) => s.amb(other),
  takeUntil: (s, { other }) => s.takeUntil(other),
  withLatestFrom: (s, { other }) => s.withLatestFrom(other, add),
  flatMap: (s, { cold }) => s.flatMap(() => cold),
  concatMap: (s, { cold }) => s.concatMap(() => cold),
  flatMapLatest: (s, { cold }) => s.flatMapLatest(() => cold),
  flatMapFirst: (s, { cold }) => s.flatMapFirst(() => cold),
  catch: (s, { cold }) => s.catch(cold),
  onErrorResumeNext: (s, { O, cold }) => O.onErrorResumeNext(s, cold),
  mergeDelayError: (s, { O, other }) => O.mergeDelayError(s, other),
  forkJoin: (s, { O, cold }) => O.forkJoin([s, cold], add),
  retry: (s, { cold, n }) => s.concat(cold.retry(n)),
  repeat: (s, { cold, n }) => s.concat(cold.repeat(n)),
  while: (s, { O, cold, n }) => s.concat(O.while(() => n-- > 0, cold)),
  share: (s) => s.share(),
  delay: (s, { scheduler }) => s.delay(1303, scheduler),
  debounce: (s, { scheduler }) => s.debounce(1709, scheduler),
  throttle: (s, { scheduler }) => s.throttle(2000, scheduler),
  sample: (s, { scheduler }) => s.sample(2311, scheduler),
  timeout: (s, { scheduler, cold }) => s.timeout(2917, cold, scheduler),
  bufferWithTime: (s, { scheduler }) => s.bufferWithTime(3119, scheduler),
  timeInterval: (s, { scheduler }) => s.timeInterval(scheduler).pluck('interval'),
  timer: (s, { O, scheduler, n }) => s.merge(O.timer(701, 1999, scheduler).take(n)),
};

// These complete at other times than the original's (see the README), so only their values are compared.
const lastSteps: typeof steps = {
  zip: (s, { other }) => s.zip(other, add),
  combineLatest: (s, { other }) => s.combineLatest(other, add),
  skipUntil: (s, { other }) => s.skipUntil(other),
};

const scripts = fc.record({
  values: fc.array(fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 0, max: 3 })), {
    maxLength: 5,
  }),
  end: fc.constantFrom('complete', 'complete', 'error', 'none'),
});

function run(Rx: any, plan: [string, number][], [first, second, third]: any[]) {
  const { onNext, onError, onCompleted } = Rx.ReactiveTest;
  const records = ({ values, end }: any, time: number) => [
    ...values.map(([gap, value]: number[]) => onNext((time += gap * 1000), value)),
    ...(end === 'none' ? [] : [end === 'error' ? onError(time + 1000, 'e') : onCompleted(time + 1000)]),
  ];
  const scheduler = new Rx.TestScheduler();
  const source = scheduler.createHotObservable(...records(first, 0));
  const other = scheduler.createHotObservable(...records(second, 450));
  const cold = scheduler.createColdObservable(...records(third, 37));
  const build = () =>
    plan.reduce(
      (stream, [name, n]) =>
        (steps[name] ?? lastSteps[name])(stream, { O: Rx.Observable, scheduler, other, cold, n }),
      source,
    );
  const { messages } = scheduler.startScheduler(build, { disposed: 40_000 });
  return {
    messages: messages.map(({ time, value: { kind, value, error } }: any) => [
      time,
      kind,
      value,
      error?.name ?? error,
    ]),
    subscriptions: [source, other, cold].map(({ subscriptions }) => subscriptions.join()),
  };
}

const inputs = fc.tuple(scripts, scripts, scripts);
const size = fc.integer({ min: 1, max: 3 });

// The original holds on to these operators' inputs after they have ended (see the README).
const holding = ['takeUntil', 'withLatestFrom', 'flatMapLatest', 'forkJoin'];

test.each(Object.keys(steps))('%s gives the same messages and subscriptions', (name) => {
  fc.assert(
    fc.property(size, inputs, (n, given) => {
      const [actual, expected] = [ours, theirs].map((Rx) => run(Rx, [[name, n]], given));
      expect(actual.messages).toEqual(expected.messages);
      if (!holding.includes(name)) expect(actual.subscriptions).toEqual(expected.subscriptions);
    }),
    { seed: 4, numRuns: 25 },
  );
});

test.each(Object.keys(lastSteps))('%s gives the same values', (name) => {
  const values = (Rx: any, given: any[]) =>
    run(Rx, [[name, 1]], given).messages.filter(([, kind]: any) => kind === 'N');
  fc.assert(
    fc.property(inputs, (given) => void expect(values(ours, given)).toEqual(values(theirs, given))),
    { seed: 4, numRuns: 25 },
  );
});

test('pipelines give the same messages', () => {
  const plans = fc.uniqueArray(fc.tuple(fc.constantFrom(...Object.keys(steps)), size), {
    minLength: 2,
    maxLength: 3,
    selector: ([name]) => name,
  });
  fc.assert(
    fc.property(plans, inputs, (plan, given) => {
      // takeUntil subscribes in another order (see the README), which shows if an earlier step has the same stream.
      fc.pre(plan.findIndex(([name]) => name === 'takeUntil') < 1);
      expect(run(ours, plan, given).messages).toEqual(run(theirs, plan, given).messages);
    }),
    { seed: 4, numRuns: 400 },
  );
});
