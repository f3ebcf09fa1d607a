// A library that leaves its types to the compiler. Its users may have RxJS or the drop-in, and neither has our peers in reach.
import {
  animationFrames,
  animationFrameScheduler,
  asapScheduler,
  AsyncSubject,
  asyncScheduler,
  BehaviorSubject,
  bindCallback,
  catchError,
  config,
  connectable,
  ConnectableObservable,
  defer,
  EMPTY,
  EmptyError,
  filter,
  first,
  from,
  groupBy,
  identity,
  isObservable,
  map,
  materialize,
  NEVER,
  noop,
  Notification,
  Observable,
  type ObservableInput,
  of,
  pairwise,
  pipe,
  publish,
  queueScheduler,
  race,
  ReplaySubject,
  Scheduler,
  Subject,
  Subscriber,
  Subscription,
  switchMap,
  take,
  timeInterval,
  timeout,
  TimeoutError,
  timestamp,
  toArray,
  UnsubscriptionError,
  VirtualAction,
  VirtualTimeScheduler,
  window,
} from 'rxjs';

export const one = of(1);
export const sources = {
  EMPTY,
  NEVER,
  deferred: defer(() => [1]),
  raced: race(one, of('a')),
  frames: animationFrames(),
};
export const piped = [
  one.pipe(),
  one.pipe(map(String), pairwise(), toArray()),
  one.pipe(window(NEVER)),
] as const;
export const records = [
  one.pipe(groupBy(String)),
  one.pipe(timestamp()),
  one.pipe(timeInterval()),
  one.pipe(materialize()),
] as const;
export const operators = [
  take(1),
  first(),
  map(String),
  timeout(1),
  pipe(map(Number), filter(Boolean)),
  publish(),
] as const;
export const functions = { catchError, identity, isObservable, noop, of, pipe, switchMap, toArray };
export const bound = bindCallback((done: (value: number) => void) => done(1));
export const shared = [
  connectable(one),
  publish()(one),
  new ConnectableObservable(one, () => new Subject<number>()),
] as const;

export const subjects = [
  new Subject<void>(),
  new BehaviorSubject(1),
  new ReplaySubject<1>(),
  new AsyncSubject<1>(),
] as const;
export const views = [
  subjects[0].asObservable(),
  subjects[1].asObservable(),
  subjects[2].pipe(map(String)),
] as const;
export const subscriptions = [
  one.subscribe(),
  subjects[1].subscribe(),
  shared[0].connect(),
  shared[2].connect(),
  new Subscription(),
  Subscription.EMPTY,
] as const;
export const subscribers = [new Subscriber<number>(), Subscriber.create<number>()] as const;
export const classes = {
  BehaviorSubject,
  EmptyError,
  Notification,
  Observable,
  Scheduler,
  Subject,
  Subscriber,
  Subscription,
};
export const errors = [new EmptyError(), new TimeoutError(), new UnsubscriptionError([])] as const;
export const notifications = [
  Notification.createNext(1),
  new Notification('C'),
  Notification.createError().toObservable(),
] as const;
export const settings = [config, config.onStoppedNotification] as const;

export const schedulers = { animationFrameScheduler, asapScheduler, asyncScheduler, queueScheduler };
export const virtual = new VirtualTimeScheduler();
export const actions = [
  asyncScheduler.schedule(noop),
  new VirtualAction(virtual, noop),
  asyncScheduler.actions,
] as const;

/** As for Svelte. */
export const stores = [
  { subscribe: one.subscribe.bind(one) },
  { subscribe: subjects[1].subscribe.bind(subjects[1]) },
] as const;

export function generic<T>(input: ObservableInput<T>) {
  return [
    from(input),
    one.pipe(switchMap(() => input)),
    isObservable(input) ? input.pipe() : undefined,
  ] as const;
}

export class Player extends BehaviorSubject<number> {
  paused = false;
  readonly changes = this.asObservable();

  listen() {
    return super.subscribe();
  }
}
