export { EMPTY, type GroupedObservable, identity, isObservable, NEVER, noop, pipe } from '@weirx/core';
export {
  ArgumentOutOfRangeError,
  EmptyError,
  NotFoundError,
  ObjectUnsubscribedError,
  SequenceError,
  TimeoutError,
  UnsubscriptionError,
} from './classes/errors.js';
export { Notification, NotificationKind } from './classes/notification.js';
export { ConnectableObservable, Observable, observable } from './classes/observable.js';
export { AsyncSubject, BehaviorSubject, ReplaySubject, Subject } from './classes/subjects.js';
export { Subscriber } from './classes/subscriber.js';
export { Subscription } from './classes/subscription.js';
export { config, type GlobalConfig } from './config.js';
export { connectable } from './operators/multicast.js';
export * from './operators/pipeable.js';
export { onErrorResumeNextWith } from './operators/resubscribe.js';
export { firstValueFrom, lastValueFrom } from './promises.js';
export { async, asyncScheduler } from './schedulers/async.js';
export { animationFrame, animationFrameScheduler, asap, asapScheduler } from './schedulers/batched.js';
export { queue, queueScheduler } from './schedulers/queue.js';
export { Scheduler } from './schedulers/scheduler.js';
export { VirtualAction, VirtualTimeScheduler } from './schedulers/virtual.js';
export { bindCallback, bindNodeCallback, fromEvent, fromEventPattern } from './sources/events.js';
export {
  combineLatest,
  concat,
  forkJoin,
  merge,
  onErrorResumeNext,
  partition,
  race,
  zip,
} from './sources/joins.js';
export { animationFrames, interval, timer } from './sources/timers.js';
export {
  defer,
  empty,
  from,
  generate,
  iif,
  never,
  of,
  pairs,
  range,
  scheduled,
  throwError,
  using,
} from './sources/values.js';
export type * from './types.js';
