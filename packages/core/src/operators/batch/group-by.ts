import { checkChoice, checkFunction, expected } from '../../checks/arguments.js';
import { checkCallbacks } from '../../checks/optional-arguments.js';
import { FanOutGate, type Pace, paces } from '../../flow-control/fan-out-gate.js';
import { pausesOfItself } from '../../flow-control/source-gate.js';
import { toStream } from '../../inputs/to-stream.js';
import { Broadcast } from '../../observable/broadcast.js';
import { hotStream, madeFor } from '../../observable/hot.js';
import type { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import { hooks, reportError } from '../../protocol/hooks.js';
import { failureTakerOf } from '../../protocol/pending-cleanup.js';
import { type Listener, Subscriber } from '../../protocol/subscriber.js';
import type { ObservableInput, Observer, Operator, SubjectLike } from '../../protocol/types.js';
import { givenScheduler } from '../../time/choose-scheduler.js';
import { handOut } from './hand-out.js';

export interface GroupedObservable<K, T> extends Observable<T> {
  readonly key: K;
}

export interface GroupByOptions<K, E> {
  /** A group completes when the stream returned for it signals. Its key then starts a new one. */
  duration?: (group: GroupedObservable<K, E>) => ObservableInput<any>;
  /** Makes the subject that carries a group's values. */
  connector?: () => SubjectLike<E>;
  /** With `'slowest'`, a pause of the consumer or of any group's subscriber holds the source back. */
  pace?: Pace;
}

/**
 * Splits the source into a stream for each key. The source stays subscribed while the consumer or any
 * group's subscriber is. A group is hot: one that is subscribed late, as behind `concatMap`, misses the values
 * before then. To run `async` work in order for each key, use `mapAsync` with a `key`, which keeps nothing for an idle one.
 *
 *     -1-2-3-4-|    groupBy((n) => n % 2)
 *     -A-B-----|    A is 1---3---|, B is 2---4-|
 *
 * Flow: pauses the source while the consumer and all the groups' subscribers are paused; with
 * `pace: 'slowest'`, while any is.
 */
export function groupBy<T, K>(
  key: (value: T) => K,
  options: GroupByOptions<K, T> & { element?: undefined },
): Operator<T, GroupedObservable<K, T>>;
export function groupBy<T, K, E>(
  key: (value: T) => K,
  options: GroupByOptions<K, E> & { element: (value: T) => E },
): Operator<T, GroupedObservable<K, E>>;
export function groupBy<T, K extends T>(
  key: (value: T) => value is K,
): Operator<T, GroupedObservable<true, K> | GroupedObservable<false, Exclude<T, K>>>;
export function groupBy<T, K>(key: (value: T) => K): Operator<T, GroupedObservable<K, T>>;
export function groupBy<T, K>(
  keyOf: (value: T) => K,
  {
    element,
    duration,
    connector,
    pace = 'fastest',
  }: GroupByOptions<K, any> & { element?: (value: T) => unknown } = {},
): Operator<T, GroupedObservable<any, any>> {
  checkFunction('groupBy', 'key', keyOf);
  checkCallbacks('groupBy', { element, duration, connector });
  checkChoice('groupBy', 'pace', pace, paces);
  return operator((source, down) => {
    const groups = new Map<K, SubjectLike<unknown>>();
    const gate = new FanOutGate(pace, down.gate);
    const endAll = (end: (observer: Observer<unknown>) => void): void =>
      gate._endWith(() => {
        for (const group of groups.values()) end(group);
        groups.clear();
        end(down as Observer<unknown>);
      });
    const listener: Listener<never> = {
      error: (error) => endAll((observer) => observer.error(error)),
      complete: () => endAll((observer) => observer.complete()),
      cleanupFailed: (error) => (failureTakerOf(down) ?? reportError)(error),
    };
    // Not a branch of `down`, since the groups may outlive the consumer.
    const root = new Subscriber<never>(listener, { gate, scheduler: givenScheduler(down) });
    gate.feeder = root;
    madeFor.set(root, down);
    let users = 0;
    const hold = (user: Subscriber<any>): void => {
      users++;
      user.add(() => {
        if (--users === 0) root.unsubscribe();
      });
    };

    // As in RxJS, a duration that listens to its group keeps the source running for nobody; but not under flow control.
    const durationsHold = pace === 'fastest' && !pausesOfItself(down.gate);

    const openGroup = (key: K): SubjectLike<unknown> => {
      let timer: Subscriber<unknown> | undefined;
      const group = connector ? connector() : new Broadcast<unknown>();
      if (!group?.next) throw expected('groupBy', "the connector's result", 'a subject', group);
      hooks.tracer?.carries(group, 'group', down);
      const join = (subscriber: Subscriber<unknown>): void => {
        const timesGroup = timer !== undefined && feeds(subscriber, timer);
        subscriber.add(group.subscribe(subscriber));
        if (!timesGroup || durationsHold) hold(subscriber);
        if (timesGroup) return;
        gate.join(subscriber);
        gate.resume();
      };
      const grouped = Object.assign(
        hotStream(join, () => group),
        { key },
      );
      groups.set(key, group);
      handOut(grouped, down);
      if (duration) {
        const end = (signal: () => void): void =>
          gate._rewire(() => {
            signal();
            groups.delete(key);
            timer!.unsubscribe();
          });
        const complete = (): void => end(() => group.complete());
        const error = (reason: unknown): void => end(() => group.error(reason));
        const notifier = toStream(duration(grouped), 'groupBy', "duration's result");
        timer = input.branch({ gate: null, next: complete, complete, error });
        timer.add(notifier.subscribe(timer));
      }
      return group;
    };

    const startGroup = (key: K, first: T): void =>
      gate._rewire(() => openGroup(key).next(element ? element(first) : first));

    hold(down);
    gate.join(down);
    const input: Subscriber<T> = root.branch((value) => {
      const key = keyOf(value);
      const group = groups.get(key);
      if (group) group.next(element ? element(value) : value);
      else startGroup(key, value);
    });
    input.add(source.subscribe(input));
  });
}

/** Whether `consumer` is `subscriber`, or is further down its chain of operators. */
function feeds(subscriber: Subscriber<any>, consumer: Subscriber<any>): boolean {
  for (let link: Subscriber<any> | null = subscriber; link !== null; link = link._down) {
    if (link === consumer) return true;
  }
  return false;
}
