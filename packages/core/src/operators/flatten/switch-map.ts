import { checkFunction } from '../../checks/arguments.js';
import { itemsOf } from '../../inputs/array.js';
import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../protocol/types.js';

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
    let current: Subscriber<unknown> | undefined;
    let seen = 0;
    let busy = false;
    let sourceDone = false;
    const complete = (): void => {
      busy = false;
      current = undefined;
      if (sourceDone) down.complete();
    };
    down.listen(source, {
      next: (value) => {
        // The old teardown, the projection and the delivery may each make the source emit a newer value.
        const turn = ++seen;
        busy = true;
        current?.unsubscribe();
        const stream = toStream(project(value, turn - 1), name);
        if (turn !== seen || down.closed) return;
        const items = itemsOf(stream);
        if (items?.length === 1 && !down.paused) {
          // It has no teardown and will not wait, so it needs no subscriber.
          down.next(items[0]);
          if (turn === seen) complete();
        } else {
          const input = (current = down.branch({ complete }));
          input.add(stream.subscribe(input));
        }
      },
      complete: () => {
        sourceDone = true;
        if (!busy) down.complete();
      },
    });
  });
}
