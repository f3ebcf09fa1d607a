export { StreamAssertionError } from './assertions/stream-assertion-error.js';
export type { Equality } from './assertions/deep-equal.js';
export {
  checkOperator,
  type ContractName,
  type ContractOptions,
  type OperatorContract,
  operatorContracts,
} from './contracts/check-operator.js';
export type { OperatorUnderTest } from './contracts/trial.js';
export { findLeaks, type Leak } from './find-leaks.js';
export type { ObservableExpectation, SubscriptionsExpectation } from './marbles/expectations.js';
export { type MarbleHelpers, marbles, type MarblesOptions } from './marbles/marbles.js';
export {
  type MarbleValues,
  parseMarbles,
  type ParseOptions,
  parseSubscriptionMarbles,
} from './marbles/parse-marbles.js';
export type { MarbleSyntax, MarbleTiming } from './marbles/read-marks.js';
export { type Diagram, toMarbles } from './marbles/to-marbles.js';
export {
  lifetime,
  onComplete,
  onError,
  onNext,
  type Pause,
  type Recorded,
  type SubscriptionRecord,
} from './records/records.js';
export type { ColdObservable, HotObservable } from './records/test-observables.js';
export { type StartOptions, type TestObserver, TestScheduler } from './records/test-scheduler.js';
export { type Verifier, verify, type VerifyOptions } from './verify.js';
