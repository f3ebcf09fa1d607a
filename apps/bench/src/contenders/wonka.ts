import * as wonka from 'wonka';
import { add, addOne, billing, isEven, rolling } from '../operator-workloads.js';
import type { Recipe } from '../warm-up.js';
import { type Contender, tally } from '../workloads.js';
import { sumAwaited } from './rx-style.js';

const { filter, fromArray, fromValue, makeSubject, map, pipe, scan, subscribe } = wonka;

function sumOf(source: wonka.Source<number>, push?: () => void): number {
  const sum = tally();
  const subscription = pipe(source, subscribe(sum.add));
  push?.();
  subscription.unsubscribe();
  return sum.total;
}

function filterMapReduce(numbers: wonka.Source<number>): number {
  let total = 0;
  pipe(
    numbers,
    filter(isEven),
    map(addOne),
    scan(add, 0),
    subscribe((latest) => void (total = latest)),
  );
  return total | 0;
}

/** Wonka has no range, so a producer pushes the numbers. */
function range(size: number): wonka.Source<number> {
  return wonka.make((observer) => {
    for (let n = 0; n < size; n++) observer.next(n);
    observer.complete();
    return () => {};
  });
}

function stage(
  source: wonka.Source<any>,
  { kind, callback, fold }: Recipe['stages'][number],
): wonka.Source<any> {
  const inner = (value: unknown): wonka.Source<unknown> => fromValue(callback(value));
  return {
    map: () => map(callback)(source),
    filter: () => filter(callback)(source),
    scan: () => scan(fold, 0)(source),
    tap: () => wonka.tap(callback)(source),
    skip: () => wonka.skip(3)(source),
    take: () => wonka.take(2900)(source),
    merge: () => wonka.mergeMap(inner)(source),
    concat: () => wonka.concatMap(inner)(source),
    switch: () => wonka.switchMap(inner)(source),
    combine: () => wonka.combine(fromValue(0), source),
    zip: () => source,
    share: () => wonka.share(source),
  }[kind]();
}

// No `zip`: Wonka's function of that name gives the latest values. It has no virtual time.
export const contender: Contender = {
  rehearse({ pushed, values, stages, observe, audience }) {
    const subject = makeSubject();
    const staged = stages.reduce(stage, pushed ? subject.source : fromArray(values));
    const source = audience > 1 ? wonka.share(staged) : staged;
    for (let count = 0; count < audience; count++) pipe(source, subscribe(observe));
    if (pushed) for (const value of values) subject.next(value);
    subject.complete();
  },
  runs: {
    filterMapReduce: ({ numbers }) => filterMapReduce(fromArray(numbers)),
    rangeChain: ({ size }) => filterMapReduce(range(size)),
    tenOperators({ orders }) {
      const lines = pipe(
        fromArray(orders),
        map(billing.toLine),
        filter(billing.isCharged),
        map(billing.withFee),
      );
      const totals = pipe(lines, wonka.tap(billing.check), wonka.skip(billing.skipped), map(billing.toTotal));
      return sumOf(
        pipe(totals, filter(billing.isLarge), map(addOne), wonka.take(billing.taken), scan(rolling, 0)),
      );
    },
    subjectChain({ size }) {
      const subject = makeSubject<number>();
      return sumOf(pipe(subject.source, map(addOne), filter(isEven), scan(rolling, 0)), () => {
        for (let n = 0; n < size; n++) subject.next(n);
      });
    },
    mergeMapSquare: ({ numbers }) =>
      sumOf(
        pipe(
          fromArray(numbers),
          wonka.mergeMap(() => fromArray(numbers)),
        ),
      ),
    mergeMapOne: ({ numbers }) =>
      sumOf(
        pipe(
          fromArray(numbers),
          wonka.mergeMap((n) => fromValue(n)),
        ),
      ),
    concatMapOne: ({ numbers }) =>
      sumOf(
        pipe(
          fromArray(numbers),
          wonka.concatMap((n) => fromValue(n)),
        ),
      ),
    switchMapOne: ({ numbers }) =>
      sumOf(
        pipe(
          fromArray(numbers),
          wonka.switchMap((n) => fromValue(n)),
        ),
      ),
    combineLatest({ size }) {
      const [a, b, c] = [makeSubject<number>(), makeSubject<number>(), makeSubject<number>()];
      return sumOf(
        pipe(
          wonka.combine(a.source, b.source, c.source),
          map((row) => row[0] + row[1] + row[2]),
        ),
        () => {
          for (let n = 0; n < size; n++) {
            a.next(n);
            b.next(n);
            c.next(n);
          }
        },
      );
    },
    fanOut({ size }) {
      const subject = makeSubject<number>();
      const sum = tally();
      for (let count = 0; count < size; count++)
        pipe(
          subject.source,
          subscribe((n) => sum.add(n)),
        );
      for (let n = 0; n < size; n++) subject.next(n);
      return sum.total;
    },
    share({ size }) {
      const subject = makeSubject<number>();
      const shared = pipe(subject.source, map(addOne), wonka.share);
      const sum = tally();
      for (const branch of [shared, filter(isEven)(shared), map(addOne)(shared)])
        pipe(branch, subscribe(sum.add));
      for (let n = 0; n < size; n++) subject.next(n);
      return sum.total;
    },
    subscribe({ size }) {
      const subject = makeSubject<number>();
      const source = pipe(subject.source, map(addOne), filter(isEven), map(addOne));
      const sum = tally();
      for (let n = 0; n < size; n++) {
        const subscription = pipe(source, subscribe(sum.add));
        subject.next(n);
        subscription.unsubscribe();
      }
      return sum.total;
    },
    forAwait: ({ numbers }) =>
      sumAwaited(pipe(fromArray(numbers), filter(isEven), map(addOne), wonka.toAsyncIterable)),
  },
};
