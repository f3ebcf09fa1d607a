// weirx, its drop-in and RxJS share an API, so one text serves all three.
import type * as Rx from 'rxjs';
import { add, addOne, billing, isEven, rolling } from '../operator-workloads.js';
import { partners, type Recipe } from '../warm-up.js';
import { type Contender, tally } from '../workloads.js';
import { rxApplications } from './rx-applications.js';

export function rxStyle(rx: typeof Rx): Contender {
  const { combineLatest, concatMap, filter, from, map, mergeMap, of, reduce, scan, share } = rx;
  const { BehaviorSubject, range, ReplaySubject, skip, Subject, switchMap, take, tap, zip } = rx;

  const sumOf = (stream: Rx.Observable<number>, push?: () => void): number => {
    const sum = tally();
    const subscription = stream.subscribe(sum.add);
    push?.();
    subscription.unsubscribe();
    return sum.total;
  };

  const stage = ({ kind, callback, fold }: Recipe['stages'][number]): Rx.OperatorFunction<any, any> =>
    ({
      map: () => map(callback),
      filter: () => filter(callback),
      scan: () => scan(fold, 0),
      tap: () => tap(callback),
      skip: () => skip(3),
      take: () => take(2900),
      merge: () => mergeMap((value) => of(callback(value))),
      concat: () => concatMap((value) => of(callback(value))),
      switch: () => switchMap((value) => of(callback(value))),
      combine: () => (source: Rx.Observable<unknown>) => combineLatest([of(0), source], fold),
      zip: () => (source: Rx.Observable<unknown>) => zip([from(partners), source], fold),
      share: () => share(),
    })[kind]();

  // An application has several classes of subject, and V8 is slower at a site that has seen more than four.
  class Emitter extends Subject<unknown> {}
  class Store extends BehaviorSubject<unknown> {}
  const subjectMakers = [
    () => new Subject(),
    () => new BehaviorSubject<unknown>(0),
    () => new ReplaySubject(1),
    () => new Emitter(),
    () => new Store(0),
  ];
  let rehearsals = 0;

  return {
    rehearse({ pushed, values, stages, observe, audience }) {
      const subject = subjectMakers[pushed ? rehearsals++ % subjectMakers.length : 0]();
      const source: Rx.Observable<unknown> = pushed ? subject : from(values);
      const staged = stages.reduce((stream, each) => stream.pipe(stage(each)), source);
      const stream = audience > 1 ? staged.pipe(share()) : staged;
      for (let count = 0; count < audience; count++) stream.subscribe(observe);
      if (pushed) for (const value of values) subject.next(value);
      subject.complete();
    },
    runs: {
      ...rxApplications(rx),
      filterMapReduce: ({ numbers }) =>
        sumOf(from(numbers).pipe(filter(isEven), map(addOne), reduce(add, 0))),
      rangeChain: ({ size }) => sumOf(range(0, size).pipe(filter(isEven), map(addOne), reduce(add, 0))),
      tenOperators: ({ orders }) =>
        sumOf(
          from(orders).pipe(
            map(billing.toLine),
            filter(billing.isCharged),
            map(billing.withFee),
            tap(billing.check),
            skip(billing.skipped),
            map(billing.toTotal),
            filter(billing.isLarge),
            map(addOne),
            take(billing.taken),
            scan(rolling, 0),
          ) as Rx.Observable<number>,
        ),
      subjectChain({ size }) {
        const subject = new Subject<number>();
        return sumOf(subject.pipe(map(addOne), filter(isEven), scan(rolling, 0)), () => {
          for (let n = 0; n < size; n++) subject.next(n);
        });
      },
      mergeMapSquare: ({ numbers }) => sumOf(from(numbers).pipe(mergeMap(() => from(numbers)))),
      mergeMapOne: ({ numbers }) => sumOf(from(numbers).pipe(mergeMap((n) => of(n)))),
      concatMapOne: ({ numbers }) => sumOf(from(numbers).pipe(concatMap((n) => of(n)))),
      switchMapOne: ({ numbers }) => sumOf(from(numbers).pipe(switchMap((n) => of(n)))),
      combineLatest({ size }) {
        const [a, b, c] = [new Subject<number>(), new Subject<number>(), new Subject<number>()];
        return sumOf(
          combineLatest([a, b, c], (x, y, z) => x + y + z),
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
        const [a, b] = [new Subject<number>(), new Subject<number>()];
        return sumOf(zip([a, b], add), () => {
          for (let n = 0; n < size; n++) {
            a.next(n);
            b.next(n);
          }
        });
      },
      fanOut({ size }) {
        const subject = new Subject<number>();
        const sum = tally();
        for (let count = 0; count < size; count++) subject.subscribe((n) => sum.add(n));
        for (let n = 0; n < size; n++) subject.next(n);
        return sum.total;
      },
      share({ size }) {
        const subject = new Subject<number>();
        const shared = subject.pipe(map(addOne), share());
        const sum = tally();
        for (const branch of [shared, shared.pipe(filter(isEven)), shared.pipe(map(addOne))])
          branch.subscribe(sum.add);
        for (let n = 0; n < size; n++) subject.next(n);
        return sum.total;
      },
      subscribe({ size }) {
        const subject = new Subject<number>();
        const stream = subject.pipe(map(addOne), filter(isEven), map(addOne));
        const sum = tally();
        for (let n = 0; n < size; n++) {
          const subscription = stream.subscribe(sum.add);
          subject.next(n);
          subscription.unsubscribe();
        }
        return sum.total;
      },
    },
  };
}

/** The virtual-time workload. `run` plays the scheduler's queue to its end. */
export function timersOn(
  timer: (due: number) => Rx.Subscribable<unknown> & { subscribe(next: () => void): unknown },
  now: () => number,
  run: () => void,
  dues: number[],
): number {
  const sum = tally();
  const fired = (): void => sum.add(now());
  for (const due of dues) timer(due).subscribe(fired);
  run();
  return sum.total;
}

export async function sumAwaited(values: AsyncIterable<number>): Promise<number> {
  const sum = tally();
  for await (const n of values) sum.add(n);
  return sum.total;
}
