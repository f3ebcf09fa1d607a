import { defer, from, Observable, type ObservableInput } from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';

function show(value: unknown): string {
  if (value instanceof Error) return value.name;
  if (value instanceof Map || value instanceof Set) return JSON.stringify([...value]);
  return typeof value === 'object' ? JSON.stringify(value).replaceAll('"', '') : String(value);
}

/** Runs a stream in virtual time: `1 2@10 #boom@20`. A signal at time 0 has no time, and completion is `|`. */
export function trace(
  stream: ObservableInput<unknown>,
  clock = new VirtualTimeScheduler(),
  until = 100_000,
): string {
  const marks: string[] = [];
  const note = (mark: string) => marks.push(clock.now() === 0 ? mark : `${mark}@${clock.now()}`);
  const subscription = from(stream).subscribe(
    {
      next: (value) => note(show(value)),
      error: (error) => note(`#${show(error)}`),
      complete: () => note('|'),
    },
    { scheduler: clock },
  );
  clock.advanceTo(until);
  subscription.unsubscribe();
  return marks.join(' ');
}

/** The inverse of `trace`: a cold stream on the subscription's clock. Digits are numbers. */
export function script(text: string): Observable<any> {
  return new Observable((subscriber) => {
    for (const entry of text.split(' ').filter(Boolean)) {
      const [mark, time] = entry.split('@');
      const send = () => {
        if (mark === '|') subscriber.complete();
        else if (mark[0] === '#') subscriber.error(mark.slice(1));
        else subscriber.next(/^\d+$/.test(mark) ? Number(mark) : mark);
      };
      if (time) subscriber.add(subscriber.scheduler.schedule(send, Number(time)));
      else send();
    }
  });
}

/** A stream that follows the next of its scripts at each subscription. */
export function rounds(...scripts: string[]): Observable<any> {
  return defer(() => script(scripts.shift()!));
}

/** The error that a stream ends with in virtual time. */
export function errorOf(stream: ObservableInput<unknown>): any {
  const scheduler = new VirtualTimeScheduler();
  let error: unknown;
  from(stream).subscribe({ error: (reason) => (error = reason) }, { scheduler });
  scheduler.advanceTo(100_000);
  return error;
}
