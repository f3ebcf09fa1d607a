import * as ours from '@weirx/ports/rxjs5';
import theirs from './rxjs5-original.js';
import { comparing, type Signal } from './differential.js';

export const compare = comparing(ours, theirs, (Rx) => {
  const scheduler = new Rx.TestScheduler();
  scheduler.maxFrames = 41_000;
  const at = (time: number, task: () => void) => scheduler.schedule(task, time - scheduler.now());
  const send = (observer: any, [, kind, value]: Signal) =>
    new Rx.Notification(kind, value, value).observe(observer);
  const logged = (subscribe: (observer: any) => void) => {
    const lifetimes: number[][] = [];
    const stream = new Rx.Observable((observer: any) => {
      const lifetime = [scheduler.now(), Infinity];
      lifetimes.push(lifetime);
      observer.add(() => (lifetime[1] = scheduler.now()));
      subscribe(observer);
    });
    return Object.assign(stream, { lifetimes });
  };
  return {
    scheduler,
    at,
    repeatsEnd: true,
    hot(signals) {
      const subject = new Rx.Subject();
      for (const signal of signals) at(signal[0], () => send(subject, signal));
      return logged((observer) => subject.subscribe(observer));
    },
    cold: (signals) =>
      logged((observer) => {
        for (const signal of signals)
          observer.add(scheduler.schedule(() => send(observer, signal), signal[0]));
      }),
    lifetimes: (stream) => stream.lifetimes,
    play: () => scheduler.flush(),
  };
});
