import { checkSize, type Hooks, hooks } from '@weirx/core/engine';
import { plainNotification } from './classes/notification.js';
import { isSubscription } from './classes/subscriber.js';
import type { Subscriber } from './declared/subscriber.js';
import { host, isRedirected } from './schedulers/host.js';
import type { ObservableNotification, Observer } from './types.js';

export interface GlobalConfig {
  /** Takes, on a fresh task, each error that nobody handled. Without it the error is thrown there. */
  onUnhandledError: ((error: any) => void) | null;
  /** Takes, on a fresh task, each signal that reached a subscriber after its end. */
  onStoppedNotification:
    | ((notification: ObservableNotification<any>, subscriber: Subscriber<any>) => void)
    | null;
  /** @deprecated Makes the promises of `toPromise` and `forEach`. */
  Promise?: PromiseConstructorLike;
  /** @deprecated Throws an unhandled error from the `subscribe` or `next` that led to it. */
  useDeprecatedSynchronousErrorHandling: boolean;
  /** @deprecated Gives an observer's handlers `this.unsubscribe()`. */
  useDeprecatedNextContext: boolean;
  /**
   * How many values `concatMap`, `mergeMap` with a limit, `zip`, `observeOn` and their kin queue before they
   * pause their source. It is `Infinity`, as in RxJS, until set; it holds for the operators made from then on.
   */
  prefetch?: number;
}

let onUnhandledError: GlobalConfig['onUnhandledError'] = null;
let onStoppedNotification: GlobalConfig['onStoppedNotification'] = null;
let throwsAtOnce = false;
let lendsContext = false;
let prefetch = Infinity;

/** Process-wide settings. The engine's hooks are set only while a setting needs them, so the rest cost nothing. */
export const config: GlobalConfig = {
  get onUnhandledError() {
    return onUnhandledError;
  },
  set onUnhandledError(handler) {
    onUnhandledError = handler;
    routeErrors();
  },
  get onStoppedNotification() {
    return onStoppedNotification;
  },
  set onStoppedNotification(handler) {
    onStoppedNotification = handler;
    setHook('stopped', reportStopped, !!handler);
  },
  get Promise() {
    return hooks.Promise;
  },
  set Promise(promiseClass) {
    hooks.Promise = promiseClass;
  },
  get useDeprecatedSynchronousErrorHandling() {
    return throwsAtOnce;
  },
  set useDeprecatedSynchronousErrorHandling(on) {
    throwsAtOnce = on;
    setHook('around', rethrowing, on);
    routeErrors();
  },
  get useDeprecatedNextContext() {
    return lendsContext;
  },
  set useDeprecatedNextContext(on) {
    lendsContext = on;
    setHook('consumer', withContext, on);
  },
  get prefetch() {
    return prefetch;
  },
  set prefetch(size: number | undefined) {
    checkSize('config', 'prefetch', size ?? Infinity);
    prefetch = size ?? Infinity;
  },
};

/** The options for an engine operator that queues. */
export function queueing(): { prefetch: number } {
  return { prefetch };
}

/** Under virtual time an unhandled error is thrown by the flush, so that the test sees it. */
export function routeErrors(): void {
  setHook('report', reportUnhandled, !!onUnhandledError || throwsAtOnce || isRedirected());
}

/** Turning a setting off leaves alone a hook that someone else has set since. */
function setHook<K extends keyof Hooks>(name: K, hook: Hooks[K], on: boolean): void {
  if (on) hooks[name] = hook;
  else if (hooks[name] === hook) hooks[name] = undefined;
}

/** The outermost `subscribe` or subject signal in progress, under synchronous error handling. */
let outermost: Call | undefined;

interface Call {
  failure?: { error: unknown };
}

function rethrowing(work: () => void): void {
  if (outermost) return work();
  const call: Call = (outermost = {});
  try {
    work();
  } finally {
    outermost = undefined;
  }
  if (call.failure) throw call.failure.error;
}

function reportUnhandled(error: unknown): void {
  if (throwsAtOnce) {
    if (outermost) outermost.failure = { error };
    return;
  }
  host.setTimeout(() => {
    if (!config.onUnhandledError) throw error;
    config.onUnhandledError(error);
  });
}

function reportStopped(subscriber: Subscriber<any>, kind: 'N' | 'E' | 'C', payload?: unknown): void {
  const handler = onStoppedNotification;
  host.setTimeout(() => handler?.(plainNotification(kind, payload), subscriber));
}

function withContext(subscriber: Subscriber<any>, observer: Partial<Observer<any>>): Partial<Observer<any>> {
  if (isSubscription(observer)) return observer;
  const context = Object.assign(Object.create(observer), { unsubscribe: () => subscriber.unsubscribe() });
  const { next, error, complete } = observer;
  return { next: next?.bind(context), error: error?.bind(context), complete: complete?.bind(context) };
}
