import {
  type Observable,
  type ObservableInput,
  type ObservedValueOf,
  operator,
  type Operator,
  type Pace,
  type SubjectLike,
  type Subscriber,
} from '@weirx/core';
import {
  checkChoice,
  checkFunction,
  givenScheduler,
  hotStream,
  noteConnection,
  paces,
  toStream,
} from '@weirx/core/engine';
import { Subject } from '@weirx/subjects';
import { checkedSubject, hubOf } from './hub.js';
import { startUnder } from './manual-hub.js';

export interface ConnectConfig<T> {
  /** Makes the subject that the branches share. */
  connector?: () => SubjectLike<T>;
  /** With `'slowest'`, any branch's pause holds the source back. */
  pace?: Pace;
}

/**
 * Lets `selector` use the source as often as it likes, over one subscription. That starts once all the
 * branches are in place, so none misses a synchronous value.
 *
 *     -1--2--3-|    connect((n) => zip(n, n.pipe(skip(1))))
 *     ----12-23|
 *
 * Flow: pauses the source while all branches are paused; with `pace: 'slowest'`, while any is.
 */
export function connect<T, O extends ObservableInput<unknown>>(
  selector: (shared: Observable<T>) => O,
  { connector = () => new Subject<T>(), pace = 'fastest' }: ConnectConfig<T> = {},
): Operator<T, ObservedValueOf<O>> {
  checkFunction('connect', 'connector', connector);
  checkChoice('connect', 'pace', pace, paces);
  return connecting('connect', selector, () => connector(), pace);
}

/** `connect`, with a connector that is told which subscription needs it. */
export function connecting<T>(
  name: string,
  selector: (shared: Observable<T>) => ObservableInput<any>,
  makeSubject: (down: Subscriber<unknown>) => SubjectLike<T>,
  pace?: Pace,
): Operator<T, any> {
  checkFunction(name, 'selector', selector);
  return operator<T, any>((source, down) => {
    const hub = hubOf(checkedSubject(name, makeSubject(down)), pace, down.gate);
    const shared = hotStream<T>(
      (subscriber) => hub.join(subscriber),
      () => hub.subject,
    );
    down.add(toStream(selector(shared), name, "the selector's result").subscribe(down));
    const feeder = hub.feeder(givenScheduler(down));
    noteConnection(shared, feeder, down);
    startUnder(down, feeder, () => hub.start(source, feeder, false));
  });
}
