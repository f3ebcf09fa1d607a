// Replaying, and connecting.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import {
  checkNumber,
  checkPositive,
  checkSize,
  givenScheduler,
  schedulerFor,
  steadyNow,
  withInputs,
} from '@weirx/core/engine';
import { type ConnectableObservable, share } from '@weirx/multicast';
import { ReplaySubject } from '@weirx/subjects';
import type { Method, Rows } from '../chain/dialect.js';
import { type Declared, forms, taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import type { ConnectableOf, Item, Kind, Of, Source } from '../chain/types/kind.js';
import { Replaying } from './replaying.js';
import { Subscription } from './subscriptions.js';
import { type Time, toMillis } from './time-unit.js';

export interface SharingMethods<T, K extends Kind> {
  /** A scheduler that comes with no time is the one that subscribers are told on. */
  replay(bufferSize?: number, scheduler?: Scheduler): ConnectableOf<K, T>;
  replay(scheduler: Scheduler): ConnectableOf<K, T>;
  replay(...time: Time): ConnectableOf<K, T>;
  replay(bufferSize: number, ...time: Time): ConnectableOf<K, T>;
  replay<S extends Source>(
    selector: (shared: Of<K, T>) => S,
    bufferSize?: number,
    scheduler?: Scheduler,
  ): Of<K, Item<S>>;
  replay<S extends Source>(selector: (shared: Of<K, T>) => S, scheduler: Scheduler): Of<K, Item<S>>;
  replay<S extends Source>(selector: (shared: Of<K, T>) => S, ...time: Time): Of<K, Item<S>>;
  replay<S extends Source>(
    selector: (shared: Of<K, T>) => S,
    bufferSize: number,
    ...time: Time
  ): Of<K, Item<S>>;
  /** Subscribes once, for good, and replays everything to each subscriber. */
  cache(capacityHint?: number): Of<K, T>;
  cacheWithInitialCapacity(capacityHint: number): Of<K, T>;
}

/** A replaying subject whose subscribers are told on `scheduler`. */
function replayingOn(scheduler: Scheduler, size: number): core.SubjectLike<unknown> {
  const subject = new ReplaySubject(size);
  const observed = subject.pipe(core.observeOn(scheduler));
  return {
    next: (value) => subject.next(value),
    error: (error) => subject.error(error),
    complete: () => subject.complete(),
    subscribe: (observer) => observed.subscribe(observer),
  };
}

const replayBySize: Method = (call, selector, size, scheduler) => {
  const limit: number = size ?? Infinity;
  checkSize(call.name, 'bufferSize', limit);
  const makeSubject = (): core.SubjectLike<unknown> =>
    scheduler ? replayingOn(scheduler, limit) : new ReplaySubject(limit);
  return selector
    ? op.multicast(call, makeSubject, selector)
    : (source) => new Replaying(source, makeSubject);
};

const replayByTime: Method = (call, selector, size, time, unit, scheduler) => {
  const [limit, window] = [size ?? Infinity, toMillis(call.name, time, unit)];
  if (selector) return op.replayApart(call, selector, limit, window, scheduler);
  checkSize(call.name, 'bufferSize', limit);
  checkPositive(call.name, 'the time', window);
  const own = call.clock(scheduler);
  return (source) => {
    // A subject may exist before its connection, yet must age its values by that one's scheduler.
    let clock = own ?? core.defaultScheduler;
    return new Replaying(
      source,
      () => new ReplaySubject(limit, window, { now: () => steadyNow(clock) }),
      (feeder) => (clock = schedulerFor(feeder, own)),
    );
  };
};

/** The limits of a replay, for rows that get the selector first. */
const replayLimits: Record<string, Method> = {
  'bufferSize?: number, scheduler?': replayBySize,
  scheduler: (call, selector, scheduler) => replayBySize(call, selector, null, scheduler),
  'time: number, unit, scheduler?': (call, selector, ...time) => replayByTime(call, selector, null, ...time),
  'bufferSize: number, time: number, unit, scheduler?': replayByTime,
};

const cache: Declared<Method> = /* @__PURE__ */ forms({
  'capacityHint?: number': () =>
    share({
      connector: () => new ReplaySubject(),
      resetOnError: false,
      resetOnComplete: false,
      resetOnRefCountZero: false,
    }),
});

export const sharingMethods: Rows<SharingMethods<unknown, Kind>, Declared<Method>> = {
  replay: forms(
    Object.fromEntries(
      Object.entries(replayLimits).flatMap(([form, row]): [string, Method][] => [
        [form, (call, ...limits) => row(call, null, ...limits)],
        [`selector: function, ${form}`, row],
      ]),
    ),
  ),
  cache,
  cacheWithInitialCapacity: cache,
};

export interface Connecting<Shared> {
  /** `receiver` gets the connection before the source starts, so it can stop a synchronous one. */
  connect(receiver?: (connection: Subscription) => void): Subscription;
  refCount(): Shared;
  /** Connects, for good, when that many subscribers have come: 1 unless given. */
  autoConnect(subscribers?: number, receiver?: (connection: Subscription) => void): Shared;
}

function connectFor(
  receiver: (connection: Subscription) => void,
  source: ConnectableObservable<unknown>,
  scheduler?: Scheduler,
): Subscription {
  const handle = new core.Subscription();
  const connection = new Subscription(handle);
  receiver(connection);
  if (handle.closed) return connection;
  // `connect` returns the connection only after a synchronous source has run.
  const interrupt = (): void => source['_connection']?.unsubscribe();
  handle.add(interrupt);
  const running = source.connect({ scheduler });
  handle.remove(interrupt);
  handle.add(running);
  running.add(handle);
  return connection;
}

export const connectingMethods: Rows<Connecting<unknown>, Declared<Method>> = {
  connect: forms({
    '': op.connect(Subscription),
    'receiver: function': (_, receiver) => (source) => connectFor(receiver, op.connectable(source)),
  }),
  refCount: taking('', op.refCount),
  autoConnect: forms({
    'subscribers?: number, receiver?: function': (call, subscribers, receiver) => {
      if (!receiver) return op.autoConnect(call, subscribers ?? 1);
      checkNumber(call.name, 'subscribers', subscribers ?? 1);
      return (source) => {
        let awaited: number = subscribers ?? 1;
        if (awaited <= 0) connectFor(receiver, op.connectable(source));
        const counting = new core.Observable((subscriber) => {
          source.subscribe(subscriber);
          if (--awaited === 0) connectFor(receiver, op.connectable(source), givenScheduler(subscriber));
        });
        return withInputs(counting, [source]);
      };
    },
  }),
};
