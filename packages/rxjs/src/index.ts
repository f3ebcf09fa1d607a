export { identity, noop, pipe } from '@weirx/core';
export {
  ArgumentOutOfRangeError,
  EmptyError,
  NotFoundError,
  ObjectUnsubscribedError,
  SequenceError,
  TimeoutError,
  UnsubscriptionError,
} from './classes/errors.js';
export { config, type GlobalConfig } from './config.js';
export { EMPTY, isObservable, NEVER } from './declared/from-core.js';
export { Notification, NotificationKind } from './declared/notification.js';
export { ConnectableObservable, Observable, observable } from './declared/observable.js';
export { Scheduler, VirtualAction, VirtualTimeScheduler } from './declared/schedulers.js';
export { AsyncSubject, BehaviorSubject, ReplaySubject, Subject } from './declared/subjects.js';
export { Subscriber, Subscription } from './declared/subscriber.js';
export type { GroupedObservable } from './operators/batch.js';
export * from './deep-paths/in-view/main.js';
export { connectable } from './operators/multicast.js';
export * from './operators/pipeable.js';
export { onErrorResumeNextWith } from './operators/resubscribe.js';
export { firstValueFrom, lastValueFrom } from './promises.js';
export { async, asyncScheduler } from './schedulers/async.js';
export { animationFrame, animationFrameScheduler, asap, asapScheduler } from './schedulers/batched.js';
export { queue, queueScheduler } from './schedulers/queue.js';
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
export * from './types.js';
