import { checkFunction } from '../../kernel/arguments.js';
import { operator } from '../../kernel/operator.js';
import type { Listener, Subscriber } from '../../kernel/subscriber.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../kernel/types.js';
import { toStream } from '../../sources/from.js';

/**
 * Maps each value to a stream, and follows only the newest.
 *
 *     -a----b-------|    each x to x--x--x|
 *     -a--a-b--b--b-|
 *
 * Flow: passes a pause on to the source and the inner stream.
 */
export function switchMap<T, O extends ObservableInput<any>>(
  project: (value: T, index: number) => O,
): Operator<T, ObservedValueOf<O>> {
  return switching('switchMap', project);
}

/** `switchMap` under the name of the operator that the user called. */
export function switching<T>(
  name: string,
  project: (value: T, index: number) => ObservableInput<any>,
): Operator<T, any> {
  checkFunction(name, 'project', project);
  return operator((source, down) => {
    let current: Subscriber<unknown> | null = null;
    let seen = 0;
    let sourceDone = false;
    const inner: Listener<unknown> = {
      complete: () => {
        current = null;
        if (sourceDone) down.complete();
      },
    };
    down.listen(source, {
      next: (value) => {
        // The old teardown, the projection and the subscription may each make the source emit again. The new
        // subscriber is in place before any of them runs, so that a newer value finds it and ends it.
        const previous = current;
        const input = (current = down.branch(inner));
        const index = seen++;
        previous?.unsubscribe();
        const stream = toStream(project(value, index), name);
        if (!input.closed) input.add(stream.subscribe(input));
      },
      complete: () => {
        sourceDone = true;
        if (current === null) down.complete();
      },
    });
  });
}
