import * as most from '@most/core';
import { asap, newDefaultScheduler, newScheduler, newTimeline } from '@most/scheduler';
import type { Sink, Stream } from '@most/types';
import { add, addOne, billing, dueOf, isEven, rolling } from '../operator-workloads.js';
import { partners, type Recipe } from '../warm-up.js';
import { type Contender, tally } from '../workloads.js';

const scheduler = newDefaultScheduler();

/** most has no array source; this is the shortest one that keeps its rule of never emitting inside `run`. */
function fromArray<T>(values: T[]): Stream<T> {
  return most.newStream((sink, clock) => asap(most.propagateTask(emitAll, values, sink as Sink<any>), clock));
}

function emitAll<T>(time: number, values: T[], sink: Sink<T>): void {
  for (let index = 0; index < values.length; index++) sink.event(time, values[index]);
  sink.end(time);
}

function range(size: number): Stream<number> {
  return most.newStream((sink, clock) => asap(most.propagateTask(countUp, size, sink), clock));
}

function countUp(time: number, size: number, sink: Sink<number>): void {
  for (let n = 0; n < size; n++) sink.event(time, n);
  sink.end(time);
}

/** Nor has it a subject. This one has a single sink and a fixed time, so it costs as little as can be. */
function adapter<T>(): { stream: Stream<T>; next: (value: T) => void; end: () => void } {
  let target: Sink<T> | null = null;
  const stream = most.newStream<T>((sink) => {
    target = sink;
    return { dispose: () => (target = null) };
  });
  return { stream, next: (value) => target?.event(0, value), end: () => target?.end(0) };
}

function observe<T>(stream: Stream<T>, event: Sink<T>['event'], clock = scheduler): { dispose(): void } {
  return most.run({ event, end() {}, error() {} }, clock, stream);
}

async function sumOf(stream: Stream<number>): Promise<number> {
  const sum = tally();
  await most.runEffects(most.tap(sum.add, stream), scheduler);
  return sum.total;
}

async function filterMapReduce(numbers: Stream<number>): Promise<number> {
  let total = 0;
  const totals = most.scan(add, 0, most.map(addOne, most.filter(isEven, numbers)));
  await most.runEffects(
    most.tap((latest) => (total = latest), totals),
    scheduler,
  );
  return total | 0;
}

function sumPushed(stream: Stream<number>, push: () => void): number {
  const sum = tally();
  const disposable = observe(stream, (_time, n) => sum.add(n));
  push();
  disposable.dispose();
  return sum.total;
}

function stage(stream: Stream<any>, { kind, callback, fold }: Recipe['stages'][number]): Stream<any> {
  const inner = (value: unknown): Stream<unknown> => most.now(callback(value));
  return {
    map: () => most.map(callback, stream),
    filter: () => most.filter(callback, stream),
    scan: () => most.scan(fold, 0, stream),
    tap: () => most.tap(callback, stream),
    skip: () => most.skip(3, stream),
    take: () => most.take(2900, stream),
    merge: () => most.chain(inner, stream),
    concat: () => most.concatMap(inner, stream),
    switch: () => most.switchLatest(most.map(inner, stream)),
    combine: () => most.combine(fold, most.now(0), stream),
    zip: () => most.zip(fold, fromArray(partners), stream),
    share: () => most.multicast(stream),
  }[kind]();
}

// No `switchMap`: its inners start in a later task, so all but the last would be switched away.
export const contender: Contender = {
  async rehearse({ pushed, values, stages, observe: next, audience }) {
    const input = adapter();
    const staged = stages.reduce(stage, pushed ? input.stream : fromArray(values));
    const stream = audience > 1 ? most.multicast(staged) : staged;
    // Each crowd has a sink of its own kind, as it has a callback of its own in the other libraries.
    for (let count = 1; count < audience; count++) observe(stream, next);
    const done = most.runEffects(most.tap(next, stream), scheduler);
    await Promise.resolve();
    if (pushed) for (const value of values) input.next(value);
    input.end();
    await done;
  },
  runs: {
    filterMapReduce: ({ numbers }) => filterMapReduce(fromArray(numbers)),
    rangeChain: ({ size }) => filterMapReduce(range(size)),
    tenOperators({ orders }) {
      const lines = most.map(
        billing.withFee,
        most.filter(billing.isCharged, most.map(billing.toLine, fromArray(orders))),
      );
      const totals = most.map(billing.toTotal, most.skip(billing.skipped, most.tap(billing.check, lines)));
      return sumOf(
        most.scan(
          rolling,
          0,
          most.take(billing.taken, most.map(addOne, most.filter(billing.isLarge, totals))),
        ),
      );
    },
    subjectChain({ size }) {
      const input = adapter<number>();
      return sumPushed(most.scan(rolling, 0, most.filter(isEven, most.map(addOne, input.stream))), () => {
        for (let n = 0; n < size; n++) input.next(n);
      });
    },
    mergeMapSquare: ({ numbers }) => sumOf(most.chain(() => fromArray(numbers), fromArray(numbers))),
    mergeMapOne: ({ numbers }) => sumOf(most.chain((n) => most.now(n), fromArray(numbers))),
    concatMapOne: ({ numbers }) => sumOf(most.concatMap((n) => most.now(n), fromArray(numbers))),
    combineLatest({ size }) {
      const [a, b, c] = [adapter<number>(), adapter<number>(), adapter<number>()];
      return sumPushed(
        most.combineArray((x: number, y: number, z: number) => x + y + z, [a.stream, b.stream, c.stream]),
        () => {
          for (let n = 0; n < size; n++) {
            a.next(n);
            b.next(n);
            c.next(n);
          }
        },
      );
    },
    zip({ size }) {
      const [a, b] = [adapter<number>(), adapter<number>()];
      return sumPushed(most.zip(add, a.stream, b.stream), () => {
        for (let n = 0; n < size; n++) {
          a.next(n);
          b.next(n);
        }
      });
    },
    fanOut({ size }) {
      const input = adapter<number>();
      const shared = most.multicast(input.stream);
      const sum = tally();
      for (let count = 0; count < size; count++) observe(shared, (_time, n) => sum.add(n));
      for (let n = 0; n < size; n++) input.next(n);
      return sum.total;
    },
    share({ size }) {
      const input = adapter<number>();
      const shared = most.multicast(most.map(addOne, input.stream));
      const sum = tally();
      for (const branch of [shared, most.filter(isEven, shared), most.map(addOne, shared)])
        observe(branch, (_time, n) => sum.add(n));
      for (let n = 0; n < size; n++) input.next(n);
      return sum.total;
    },
    subscribe({ size }) {
      const input = adapter<number>();
      const stream = most.map(addOne, most.filter(isEven, most.map(addOne, most.multicast(input.stream))));
      const sum = tally();
      const event = (_time: number, n: number): void => sum.add(n);
      for (let n = 0; n < size; n++) {
        const disposable = observe(stream, event);
        input.next(n);
        disposable.dispose();
      }
      return sum.total;
    },
    timers({ numbers }) {
      let now = 0;
      let pending: { run: () => void; due: number } | null = null;
      const timer = {
        now: () => now,
        setTimer: (run: () => void, delay: number) => (pending = { run, due: now + delay }),
        clearTimer: () => (pending = null),
      };
      const clock = newScheduler(timer, newTimeline());
      const sum = tally();
      const fired = (): void => sum.add(now);
      for (const due of numbers.map(dueOf)) observe(most.at(due, 0), fired, clock);
      for (let next; (next = pending as { run: () => void; due: number } | null); next.run()) {
        pending = null;
        now = next.due;
      }
      return sum.total;
    },
  },
};
