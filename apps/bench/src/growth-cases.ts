import { concatMap, filter, map, noop, of, range, reduce, timer, zip } from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { ReplaySubject, Subject } from '@weirx/subjects';
import { add, addOne, dueOf, isEven } from './operator-workloads.js';
import { tally } from './workloads.js';

function times(count: number, action: (index: number) => void): void {
  for (let index = 0; index < count; index++) action(index);
}

/** Work that is done at `size` and at ten times that. */
export const growthCases: Record<string, { size: number; run: (size: number) => void }> = {
  values: {
    size: 100_000,
    run: (size) => range(0, size).pipe(filter(isEven), map(addOne), reduce(add, 0)).subscribe(),
  },
  'subscribers, joining and leaving': {
    size: 100_000,
    run(size) {
      const subject = new Subject<number>();
      const subscriptions = Array.from({ length: size }, () => subject.subscribe(noop));
      subject.next(1);
      for (const subscription of subscriptions) subscription.unsubscribe();
    },
  },
  'timers in virtual time': {
    size: 100_000,
    run(size) {
      const scheduler = new VirtualTimeScheduler();
      times(size, (index) => timer(dueOf(index), scheduler).subscribe(noop));
      scheduler.start();
    },
  },
  // What the machine's caches and collector do to the case above.
  'the same as a sorted array of closures, with no library': {
    size: 100_000,
    run(size) {
      const sum = tally();
      const timers = Array.from({ length: size }, (_, index) => ({
        due: dueOf(index),
        task: () => sum.add(index),
      }));
      for (const { task } of timers.sort((a, b) => a.due - b.due)) task();
    },
  },
  '`concatMap` backlog': {
    size: 100_000,
    run(size) {
      const [source, slow] = [new Subject<number>(), new Subject<number>()];
      source.pipe(concatMap((n) => (n === 0 ? slow : of(n)))).subscribe();
      times(size, (n) => source.next(n));
      slow.complete();
    },
  },
  '`zip` backlog': {
    size: 100_000,
    run(size) {
      const subjects = [new Subject<number>(), new Subject<number>()];
      zip(subjects).subscribe();
      for (const subject of subjects) times(size, (n) => subject.next(n));
    },
  },
  'replay buffer': {
    size: 100_000,
    run(size) {
      const subject = new ReplaySubject<number>(size / 2);
      times(size, (n) => subject.next(n));
      subject.subscribe();
    },
  },
};
