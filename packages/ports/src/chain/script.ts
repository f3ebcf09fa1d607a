// The hot and cold streams of the test schedulers.
import { dematerialize, Observable, type ObservableNotification, type Scheduler } from '@weirx/core';
import { Subject } from '@weirx/subjects';
import type { VirtualTimeScheduler } from '@weirx/schedulers';

export type Script<T> = readonly (readonly [time: number, notification: ObservableNotification<T>])[];

/** Called at each subscription; what it returns is called at its end. */
export type Witness = () => () => void;

/** Times are the clock's. A subscriber that comes after the end hears nothing, not even the end. */
export function hot<T>(clock: VirtualTimeScheduler, script: Script<T>, witness: Witness): Observable<T> {
  const events = new Subject<ObservableNotification<T>>();
  for (const [time, notification] of script) clock.scheduleAt(() => events.next(notification), time);
  return new Observable((subscriber) => {
    subscriber.add(witness());
    subscriber.listen(events.pipe(dematerialize()));
  });
}

/** Times count from each subscription. */
export function cold<T>(clock: Scheduler, script: Script<T>, witness: Witness): Observable<T> {
  return new Observable<ObservableNotification<T>>((subscriber) => {
    subscriber.add(witness());
    for (const [time, event] of script) subscriber.add(clock.schedule(() => subscriber.next(event), time));
  }).pipe(dematerialize());
}
