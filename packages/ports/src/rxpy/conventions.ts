// Where RxPY's rules for a shared row are its own.
import * as core from '@weirx/core';
import { checkNumber, givenScheduler, withInputs } from '@weirx/core/engine';
import type { Method, SharedMethod } from '../chain/dialect.js';
import { alike, taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import { sourceFirst } from '../chain/wiring.js';
import { Disposable } from './disposables.js';

/** The same method, but a negative count is none, where the shared row takes it for no end. */
export function noneIfNegative<M extends Method>(method: M): M {
  return alike(method, (call, count) => method(call, count < 0 ? 0 : count));
}

/** The source is subscribed first, so a value that also fires the notifier passes. */
export const takeUntil: SharedMethod<'notified'> = taking('notifier: stream', (call, notifier) =>
  sourceFirst([call.stream(notifier, 'notifier')], ([standIn]) => core.takeUntil(standIn)),
);

export const skipUntil: SharedMethod<'notified'> = taking('notifier: stream', (call, notifier) =>
  sourceFirst([call.stream(notifier, 'notifier')], ([standIn]) => core.skipUntil(standIn)),
);

/** Unlike `skip_with_time`, it sets its timer after it has subscribed to the source. */
export const skipUntilTime: SharedMethod<'due'> = alike(op.skipFor, (call, due, scheduler) =>
  skipUntil(call, core.timer(due, call.clock(scheduler))),
);

/** The halves share one subscription to the source. */
export const partition: SharedMethod<'partition'> = alike(op.partition, (call, predicate) =>
  core.pipe(op.shareToEnd(call) as core.Operator<unknown>, op.partition(call, predicate)),
);

/** No value that passes is the same as no value. */
export const single: SharedMethod<'optionallyTested'> = alike(op.single, (call, predicate) =>
  core.pipe(core.filter(call.optionalEach('predicate', predicate) ?? (() => true)), core.single()),
);

const connections = new WeakMap<object, core.Subscription>();

/** A connection whose source has ended still counts, until it is disposed of. */
export const connect: Method = taking('', () => (source) => {
  let connection = connections.get(source);
  if (connection?.closed === false && op.hasEnded(source)) return new Disposable(connection);
  if (connection?.closed !== false) connections.set(source, (connection = new core.Subscription()));
  connection.add(op.connectable(source).connect());
  return new Disposable(connection);
});

/** Connects, for good, when that many are subscribed at once. */
export const autoConnect: Method = taking('count?: number', (call, count = 1) => {
  checkNumber(call.name, 'count', count);
  return (source) => {
    let subscribers = 0;
    let connected = count <= 0;
    if (connected) op.connectable(source).connect();
    const counting = new core.Observable((subscriber) => {
      source.subscribe(subscriber);
      if (subscriber.closed) return;
      subscribers++;
      subscriber.add(() => subscribers--);
      if (connected || subscribers < count) return;
      connected = true;
      op.connectable(source).connect({ scheduler: givenScheduler(subscriber) });
    });
    return withInputs(counting, [source]);
  };
});
