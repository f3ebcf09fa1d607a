import { checkFunction } from '../../checks/arguments.js';
import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import type { Listener } from '../../protocol/subscriber.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../protocol/types.js';

/**
 * Maps a value to a stream, and ignores the values that come while that runs.
 *
 *     -a-b---c-----|    each x to x--x|
 *     -a--a--c--c--|
 *
 * Flow: passes a pause on to the source and the inner stream.
 */
export function exhaustMap<T, O extends ObservableInput<any>>(
  project: (value: T, index: number) => O,
): Operator<T, ObservedValueOf<O>> {
  return exhausting('exhaustMap', project);
}

/** `exhaustMap` under the name of the operator that the user called. */
export function exhausting<T>(
  name: string,
  project: (value: T, index: number) => ObservableInput<any>,
): Operator<T, any> {
  checkFunction(name, 'project', project);
  return operator((source, down) => {
    let busy = false;
    let index = 0;
    let sourceDone = false;
    const inner: Listener<unknown> = {
      complete: () => {
        busy = false;
        if (sourceDone) down.complete();
      },
    };
    down.listen(source, {
      next: (value) => {
        if (busy) return;
        busy = true;
        down.listen(toStream(project(value, index++), name), inner);
      },
      complete: () => {
        sourceDone = true;
        if (!busy) down.complete();
      },
    });
  });
}
