// The parts that packages on the engine are built from. Applications need none of them.

// Checking arguments
export {
  checkChoice,
  checkFunction,
  checkNumber,
  checkPositive,
  checkSize,
  expected,
} from './checks/arguments.js';
export { checkClock, checkOptions } from './checks/optional-arguments.js';

// Collections
export { Heap, type HeapEntry } from './collections/heap.js';
export { Queue } from './collections/queue.js';
export { Trampoline } from './collections/trampoline.js';
export { none, type None } from './protocol/none.js';

// Taking in arrays, promises and other libraries' streams
export { itemsOf } from './inputs/array.js';
export { toStream } from './inputs/to-stream.js';
export { interopKey, offerInterop } from './observable/interop.js';

// Time
export { asFallback, givenScheduler, isScheduler, schedulerFor, steadyNow } from './time/choose-scheduler.js';
export { runLater, runPeriodically, runRepeatedly } from './time/tasks.js';

// Queues that take turns and keep async contexts
export { type AsyncContext, ContextGate, currentContext } from './flow-control/async-context.js';
export { takeTurns } from './flow-control/waiters.js';

// Subjects and shared sources
export { passEnd } from './flow-control/anticipated-cleanup.js';
export { FanOutGate, paces } from './flow-control/fan-out-gate.js';
export { Broadcast } from './observable/broadcast.js';

// Keeping live values for a slow consumer
export { hotnessOf } from './keeping/hotness.js';
export { type Nature, natureOf, withNature } from './tracing/nature.js';
export { asHot, type Hotness, hotStream, joinKept, noteConnection } from './observable/hot.js';
export { type Inputs, withInputs } from './observable/upstream.js';

// The general forms of functions, for a dialect that gives them other names, errors or rules
export { scheduledItems } from './composed/scheduled-items.js';
export { valueFrom } from './consumers/promises.js';
export type { UnlessOperator } from './observable/pipe-signatures.js';
export { comparing } from './operators/aggregate/sequence-equal.js';
export { closingGuard } from './operators/batch/closing-guard.js';
export { pickOne } from './operators/filter/first.js';
export { onlyOne } from './operators/filter/single.js';
export { mergingAll } from './operators/flatten/merging-all.js';
export { fetching } from './sources/from-fetch.js';

// Switches for the whole process
export { type Hooks, hooks, reportError } from './protocol/hooks.js';
export { finishUnsubscriptionErrors } from './protocol/subscription.js';

// Watching pipelines, for inspectors and meters
export { watchPausedSpells } from './flow-control/paused-spells.js';
export { traced } from './observable/operator.js';
export { type JobWatcher, watchJobs, type Workload, workloadOf } from './operators/async/workload.js';
export type { Tracer, Wait } from './protocol/tracer.js';
export { captureStack, type Frame, framesOf, libraryDepth } from './tracing/call-stack.js';
export {
  consumerOf,
  looksPaused,
  membersOf,
  obeys,
  principalOf,
  producerOf,
  twinOf,
} from './tracing/peek.js';
