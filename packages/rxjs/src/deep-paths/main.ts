// What RxJS offers only under `rxjs/internal/`, by its names there. scripts/deep-path-table.mjs gives each its path.
import type { OnOffEventTarget } from '@weirx/core';
import type * as errors from '../classes/errors.js';

export type {
  DomEventTarget as HasEventTargetAddRemove,
  EventOptions as AddEventListenerOptions,
  EventOptions as EventListenerOptions,
  NodeEventTarget as NodeCompatibleEventEmitter,
  NodeEventTarget as NodeStyleEventEmitter,
} from '@weirx/core';
export { AnonymousSubject } from '../classes/subjects.js';
// A name for what `new Subscriber` makes, which a library's declarations can use on RxJS too.
export type { Subscriber as SafeSubscriber } from '../declared/forwarding-subscriber.js';
export type { ConnectableConfig } from '../operators/multicast.js';
export { AsyncAction, AsyncScheduler } from '../schedulers/async.js';
export {
  AnimationFrameScheduler,
  AsapScheduler,
  BatchedAction as AnimationFrameAction,
  BatchedAction as AsapAction,
} from '../schedulers/batched.js';
export type { TimerHandle } from '../schedulers/host.js';
export { QueueAction, QueueScheduler } from '../schedulers/queue.js';
export { Action } from '../schedulers/scheduler.js';
export type { NodeEventHandler } from '../sources/events.js';
export type { OnlyAny as AnyCatcher } from '../sources/joins.js';
export type { GenerateBaseOptions, GenerateOptions } from '../sources/values.js';

export type JQueryStyleEventEmitter<_Context, T> = OnOffEventTarget<T>;

export interface FirstValueFromConfig<T> {
  defaultValue: T;
}
export type LastValueFromConfig<T> = FirstValueFromConfig<T>;

export type ArgumentOutOfRangeErrorCtor = typeof errors.ArgumentOutOfRangeError;
export type EmptyErrorCtor = typeof errors.EmptyError;
export type NotFoundErrorCtor = typeof errors.NotFoundError;
export type ObjectUnsubscribedErrorCtor = typeof errors.ObjectUnsubscribedError;
export type SequenceErrorCtor = typeof errors.SequenceError;
export type TimeoutErrorCtor = typeof errors.TimeoutError;
export type UnsubscriptionErrorCtor = typeof errors.UnsubscriptionError;
