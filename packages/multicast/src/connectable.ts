import {
  type Observable,
  type ObservableInput,
  type Pace,
  type Scheduler,
  type SubjectLike,
  type Subscription,
} from '@weirx/core';
import { checkChoice, checkFunction, hotStream, paces, toStream } from '@weirx/core/engine';
import { Subject } from '@weirx/subjects';
import { manualHubOf } from './manual-hub.js';

export interface ConnectOptions {
  /** The source's scheduler. By default it is that of a subscriber who is already waiting. */
  scheduler?: Scheduler;
}

/** A shared stream that is started by hand. */
export interface Connectable<T> extends Observable<T> {
  /** Subscribes to the source, unless it is subscribed already. Unsubscribing from the result disconnects. */
  connect(options?: ConnectOptions): Subscription;
}

export interface ConnectableConfig<T> {
  /** Makes the subject that the subscribers share. */
  connector?: () => SubjectLike<T>;
  /** Whether the end of a connection replaces the subject: `true` by default. */
  resetOnDisconnect?: boolean;
  /** With `'slowest'`, any subscriber's pause holds the source back. */
  pace?: Pace;
}

/**
 * Shares a stream that does nothing until `connect()`, and then runs with or without subscribers.
 *
 *        -a--b--|    connect() at 3
 *     ^---a--b--|
 *
 * Flow: pauses the source while it has subscribers and all are paused; with `pace: 'slowest'`, while any is.
 */
export function connectable<T>(
  input: ObservableInput<T>,
  {
    connector = () => new Subject<T>(),
    resetOnDisconnect = true,
    pace = 'fastest',
  }: ConnectableConfig<T> = {},
): Connectable<T> {
  const source = toStream(input, 'connectable', 'source');
  checkFunction('connectable', 'connector', connector);
  checkChoice('connectable', 'pace', pace, paces);
  let hub = manualHubOf('connectable', connector(), pace);
  let connection: Subscription | undefined;

  const connect = (options?: ConnectOptions): Subscription => {
    if (connection && !connection.closed) return connection;
    const feeder = (connection = hub.feeder(options?.scheduler));
    hub.start(source, feeder, false);
    if (resetOnDisconnect) feeder.add(() => (hub = manualHubOf('connectable', connector(), pace)));
    return feeder;
  };
  const stream = hotStream<T>(
    (subscriber) => hub.join(subscriber),
    () => hub.subject,
  );
  return Object.assign(stream, { connect });
}
