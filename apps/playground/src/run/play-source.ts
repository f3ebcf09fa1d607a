import { Observable, type Scheduler } from '@weirx/core';
import { Subject } from '@weirx/subjects';
import type { Marble, Row } from '../marbles/sketch.js';
import type { Recorder } from './recorder.js';

/** The recorded stream of a source's marbles. Digits are numbers. */
export function playSource(
  script: Marble[],
  hot: boolean,
  scheduler: Scheduler,
  recorder: Recorder,
  row: Row,
): Observable<unknown> {
  let tint = 0;
  const cold = new Observable<unknown>((subscriber) => {
    for (const marble of script) {
      const emit = (): void => {
        tint = marble.tint;
        if (marble.kind === 'complete') subscriber.complete();
        else if (marble.kind === 'error') subscriber.error(marble.label);
        else subscriber.next(/^\d$/.test(marble.label) ? Number(marble.label) : marble.label);
      };
      subscriber.add(scheduler.schedule(emit, marble.time));
    }
  });
  const subject = new Subject<unknown>();
  if (hot) cold.subscribe(subject);
  return recorder.record(hot ? subject : cold, row, () => tint);
}
