import { createRequire } from 'node:module';
import type { Stream } from 'xstream';
import { add, addOne, billing, isEven, rolling } from '../operator-workloads.js';
import type { Recipe } from '../warm-up.js';
import { type Contender, tally } from '../workloads.js';

type Flatten = <T>(streams: Stream<Stream<T>>) => Stream<T>;

// Its CommonJS default exports do not come through `import`.
const load = createRequire(import.meta.url);
const xs: typeof Stream = load('xstream').default;
const concurrently: Flatten = load('xstream/extra/flattenConcurrently').default;
const sequentially: Flatten = load('xstream/extra/flattenSequentially').default;

function sumOf(stream: Stream<number>, push?: () => void): number {
  const sum = tally();
  stream.addListener({ next: sum.add });
  push?.();
  return sum.total;
}

function range(size: number): Stream<number> {
  return xs.create({
    start(listener) {
      for (let n = 0; n < size; n++) listener.next(n);
      listener.complete();
    },
    stop() {},
  });
}

function stage(stream: Stream<any>, { kind, callback, fold }: Recipe['stages'][number]): Stream<any> {
  const inners = (): Stream<Stream<unknown>> => stream.map((value) => xs.of(callback(value)));
  return {
    map: () => stream.map(callback),
    filter: () => stream.filter(callback),
    scan: () => stream.fold(fold, 0),
    tap: () => stream.debug(callback),
    skip: () => stream.drop(3),
    take: () => stream.take(2900),
    merge: () => concurrently(inners()),
    concat: () => sequentially(inners()),
    switch: () => inners().flatten(),
    combine: () => xs.combine(xs.of(0), stream),
    zip: () => stream,
    share: () => stream,
  }[kind]();
}

// Its streams are always shared. It has no `zip`, virtual time or async iteration.
export const contender: Contender = {
  rehearse({ pushed, values, stages, observe, audience }) {
    const subject = xs.create();
    const stream = stages.reduce(stage, pushed ? subject : xs.fromArray(values));
    for (let count = 0; count < audience; count++) stream.addListener({ next: observe });
    if (pushed) for (const value of values) subject.shamefullySendNext(value);
    subject.shamefullySendComplete();
  },
  runs: {
    filterMapReduce: ({ numbers }) =>
      sumOf(xs.fromArray(numbers).filter(isEven).map(addOne).fold(add, 0).last()),
    rangeChain: ({ size }) => sumOf(range(size).filter(isEven).map(addOne).fold(add, 0).last()),
    tenOperators({ orders }) {
      const lines = xs.fromArray(orders).map(billing.toLine).filter(billing.isCharged).map(billing.withFee);
      const totals = lines.debug(billing.check).drop(billing.skipped).map(billing.toTotal);
      return sumOf(totals.filter(billing.isLarge).map(addOne).take(billing.taken).fold(rolling, 0));
    },
    subjectChain({ size }) {
      const subject = xs.create<number>();
      return sumOf(subject.map(addOne).filter(isEven).fold(rolling, 0), () => {
        for (let n = 0; n < size; n++) subject.shamefullySendNext(n);
      });
    },
    mergeMapSquare: ({ numbers }) =>
      sumOf(concurrently(xs.fromArray(numbers).map(() => xs.fromArray(numbers)))),
    mergeMapOne: ({ numbers }) => sumOf(concurrently(xs.fromArray(numbers).map((n) => xs.of(n)))),
    concatMapOne: ({ numbers }) => sumOf(sequentially(xs.fromArray(numbers).map((n) => xs.of(n)))),
    switchMapOne: ({ numbers }) =>
      sumOf(
        xs
          .fromArray(numbers)
          .map((n) => xs.of(n))
          .flatten(),
      ),
    combineLatest({ size }) {
      const [a, b, c] = [xs.create<number>(), xs.create<number>(), xs.create<number>()];
      return sumOf(
        xs.combine(a, b, c).map((row) => row[0] + row[1] + row[2]),
        () => {
          for (let n = 0; n < size; n++) {
            a.shamefullySendNext(n);
            b.shamefullySendNext(n);
            c.shamefullySendNext(n);
          }
        },
      );
    },
    fanOut({ size }) {
      const subject = xs.create<number>();
      const sum = tally();
      for (let count = 0; count < size; count++) subject.addListener({ next: (n) => sum.add(n) });
      for (let n = 0; n < size; n++) subject.shamefullySendNext(n);
      return sum.total;
    },
    share({ size }) {
      const subject = xs.create<number>();
      const shared = subject.map(addOne);
      const sum = tally();
      for (const branch of [shared, shared.filter(isEven), shared.map(addOne)])
        branch.addListener({ next: sum.add });
      for (let n = 0; n < size; n++) subject.shamefullySendNext(n);
      return sum.total;
    },
    subscribe({ size }) {
      const subject = xs.create<number>();
      const stream = subject.map(addOne).filter(isEven).map(addOne);
      const sum = tally();
      for (let n = 0; n < size; n++) {
        const subscription = stream.subscribe({ next: sum.add });
        subject.shamefullySendNext(n);
        subscription.unsubscribe();
      }
      return sum.total;
    },
  },
};
