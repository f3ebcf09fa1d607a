// In two places RxJS starts a stream for a consumer that has gone, where the engine does not. Programs notice: the
// request is made and cancelled, and their tests expect it.
import { Observable, onErrorResumeNext, operator, type Subscriber, type Subscription } from '@weirx/core';
import { withInputs } from '@weirx/core/engine';
import { toObservable } from '../arguments/inputs.js';
import type { ObservableInput, OperatorFunction } from '../types.js';

type Projection = (value: any, index: number) => ObservableInput<any>;

/** Has the `expand` that `expanding` makes project the value at which its consumer left. */
export function projectingTheLast(
  project: Projection,
  expanding: (project: Projection) => OperatorFunction<any, any>,
): OperatorFunction<any, any> {
  return operator((source, down) => {
    let index = 0;
    const streamOf = (value: unknown): Observable<unknown> => toObservable(project(value, index++));
    const relay = down.branch((value) => {
      down.next(value);
      if (down.closed) down.listen(streamOf(value));
    });
    const projectInner: Projection = (value) => {
      const stream = streamOf(value);
      return new Observable((inner) => {
        // It is torn down in its turn among all that `down` holds, as if there were no relay.
        relay.remove(inner);
        down.add(inner);
        return stream.subscribe(inner);
      });
    };
    relay.add(expanding(projectInner)(source).subscribe(relay));
  });
}

/** `onErrorResumeNext`, which when its consumer leaves still subscribes to the sources that it has not reached. */
export function resumingToTheEnd(sources: Observable<unknown>[], down: Subscriber<unknown>): Subscription {
  let reached = 0;
  const startRestIfLeft = (): void => {
    while (down.closed && reached < sources.length) down.listen(sources[reached++]);
  };
  const watched = sources.map((source, index) => {
    const stream = new Observable((input) => {
      reached = index + 1;
      input.add(source.subscribe(input));
      return startRestIfLeft;
    });
    return withInputs(stream, [source]);
  });
  startRestIfLeft();
  return onErrorResumeNext(watched).subscribe(down);
}
