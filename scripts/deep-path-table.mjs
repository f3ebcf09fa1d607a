// The modules under `rxjs/internal/` that the drop-in offers. packages/rxjs/test/deep-paths.test.ts holds this to RxJS's files.

/** Modules that each hold the one thing that they are named after. */
const named = (folder, names) => Object.fromEntries(names.match(/\w+/g).map((name) => [folder + name, name]));

/** For each module of packages/rxjs/src, the paths that re-export from it, and what they re-export. */
export const deepPathTable = {
  index: {
    ...named(
      '',
      'AsyncSubject BehaviorSubject Observable ReplaySubject Scheduler Subject Subscriber Subscription',
    ),
    ...named('', 'firstValueFrom lastValueFrom'),
    ...named(
      'observable/',
      `ConnectableObservable bindCallback bindNodeCallback combineLatest concat connectable defer forkJoin from fromEvent
       fromEventPattern generate iif interval merge of onErrorResumeNext pairs partition race range throwError timer using
       zip`,
    ),
    ...named(
      'util/',
      `ArgumentOutOfRangeError EmptyError NotFoundError ObjectUnsubscribedError SequenceError UnsubscriptionError identity
       isObservable noop pipe`,
    ),
    Notification: 'Notification, NotificationKind',
    Operator: 'type Operator',
    config: 'config, type GlobalConfig',
    'observable/dom/animationFrames': 'animationFrames',
    'observable/empty': 'EMPTY, empty',
    'observable/never': 'NEVER, never',
    'operators/groupBy': 'type GroupedObservable',
    'operators/onErrorResumeNextWith': 'onErrorResumeNextWith',
    'operators/timeInterval': 'type TimeInterval',
    'operators/timeout': 'TimeoutError',
    'scheduled/scheduled': 'scheduled',
    'scheduler/VirtualTimeScheduler': 'VirtualAction, VirtualTimeScheduler',
    'scheduler/animationFrame': 'animationFrame, animationFrameScheduler',
    'scheduler/asap': 'asap, asapScheduler',
    'scheduler/async': 'async, asyncScheduler',
    'scheduler/queue': 'queue, queueScheduler',
    'symbol/observable': 'observable',
    types: `type CompleteNotification, type CompletionObserver, type Connectable, type Cons, type ErrorNotification,
      type ErrorObserver, type FactoryOrValue, type Falsy, type Head, type InteropObservable, type MonoTypeOperatorFunction,
      type NextNotification, type NextObserver, type ObservableInput, type ObservableInputTuple, type ObservableLike,
      type ObservableNotification, type ObservedValueOf, type ObservedValueTupleFromArray, type ObservedValueUnionFromArray,
      type ObservedValuesFromArray, type Observer, type OperatorFunction, type PartialObserver, type ReadableStreamLike,
      type SchedulerAction, type SchedulerLike, type SubjectLike, type Subscribable, type SubscribableOrPromise,
      type SubscriptionLike, type Tail, type TeardownLogic, type TimeInterval, type Timestamp, type TimestampProvider,
      type TruthyTypesOf, type UnaryFunction, type Unsubscribable, type ValueFromArray, type ValueFromNotification`,
  },

  'operators/index': {
    ...named(
      'operators/',
      `audit auditTime buffer bufferCount bufferTime bufferToggle bufferWhen catchError combineAll combineLatest
       combineLatestAll combineLatestWith concat concatAll concatMap concatMapTo concatWith count debounce debounceTime
       defaultIfEmpty delay delayWhen dematerialize distinct distinctUntilChanged distinctUntilKeyChanged elementAt endWith
       every exhaust exhaustAll exhaustMap expand filter finalize find findIndex first flatMap ignoreElements isEmpty last map
       mapTo materialize max merge mergeAll mergeMap mergeMapTo mergeScan mergeWith min multicast observeOn pairwise partition
       pluck publish publishBehavior publishLast publishReplay race raceWith reduce refCount repeatWhen retryWhen sample
       sampleTime scan sequenceEqual single skip skipLast skipUntil skipWhile startWith subscribeOn switchAll switchMap
       switchMapTo switchScan take takeLast takeUntil takeWhile throttleTime throwIfEmpty timeInterval timeoutWith timestamp
       toArray window windowCount windowTime windowToggle windowWhen withLatestFrom zip zipAll zipWith`,
    ),
    'operators/connect': 'connect, type ConnectConfig',
    'operators/groupBy': 'groupBy, type BasicGroupByOptions, type GroupByOptionsWithElement',
    'operators/onErrorResumeNextWith': 'onErrorResumeNext',
    'operators/repeat': 'repeat, type RepeatConfig',
    'operators/retry': 'retry, type RetryConfig',
    'operators/share': 'share, type ShareConfig',
    'operators/shareReplay': 'shareReplay, type ShareReplayConfig',
    'operators/tap': 'tap, type TapObserver',
    'operators/throttle': 'throttle, type ThrottleConfig',
    'operators/timeout': 'timeout, type TimeoutConfig, type TimeoutInfo',
  },

  'ajax/index': {
    ...named('ajax/', 'AjaxResponse ajax'),
    'ajax/errors': 'AjaxError, AjaxTimeoutError',
    'ajax/types': 'type AjaxConfig, type AjaxDirection, type AjaxRequest',
  },

  'fetch/index': { 'observable/dom/fetch': 'fromFetch' },

  'testing/index': { 'testing/TestScheduler': 'TestScheduler, type RunHelpers' },

  'webSocket/index': {
    'observable/dom/WebSocketSubject': 'WebSocketSubject, type WebSocketSubjectConfig',
    'observable/dom/webSocket': 'webSocket',
  },

  'deep-paths/main': {
    ...named(
      'scheduler/',
      `Action AnimationFrameAction AnimationFrameScheduler AsapAction AsapScheduler AsyncAction AsyncScheduler QueueAction
       QueueScheduler`,
    ),
    AnyCatcher: 'type AnyCatcher',
    Subject: 'AnonymousSubject',
    Subscriber: 'type SafeSubscriber',
    firstValueFrom: 'type FirstValueFromConfig',
    lastValueFrom: 'type LastValueFromConfig',
    'observable/connectable': 'type ConnectableConfig',
    'observable/fromEvent': `type AddEventListenerOptions, type EventListenerOptions, type HasEventTargetAddRemove,
      type JQueryStyleEventEmitter, type NodeCompatibleEventEmitter, type NodeEventHandler, type NodeStyleEventEmitter`,
    'observable/generate': 'type GenerateBaseOptions, type GenerateOptions',
    'operators/timeout': 'type TimeoutErrorCtor',
    'scheduler/timerHandle': 'type TimerHandle',
    'util/ArgumentOutOfRangeError': 'type ArgumentOutOfRangeErrorCtor',
    'util/EmptyError': 'type EmptyErrorCtor',
    'util/NotFoundError': 'type NotFoundErrorCtor',
    'util/ObjectUnsubscribedError': 'type ObjectUnsubscribedErrorCtor',
    'util/SequenceError': 'type SequenceErrorCtor',
    'util/UnsubscriptionError': 'type UnsubscriptionErrorCtor',
  },

  'deep-paths/dom': {
    'ajax/ajax': 'type AjaxCreationMethod',
    'ajax/errors': 'type AjaxErrorCtor, type AjaxTimeoutErrorCtor',
    'ajax/types': 'type AjaxResponseType',
    'observable/dom/WebSocketSubject': 'type WebSocketMessage',
  },

  'deep-paths/testing': {
    ...named('testing/', 'ColdObservable HotObservable SubscriptionLog'),
    'testing/TestMessage': 'type TestMessage',
    'testing/TestScheduler': 'type observableToBeFn, type subscriptionLogsToBeFn',
  },
};
