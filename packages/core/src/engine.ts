// The parts that packages on the engine are built from. Applications need none of them.
export {
  checkChoice,
  checkFunction,
  checkNumber,
  checkPositive,
  checkSize,
  expected,
} from './kernel/arguments.js';
export { Broadcast } from './kernel/broadcast.js';
export { FanOutGate, paces } from './kernel/fan-out-gate.js';
export { Heap, type HeapEntry } from './kernel/heap.js';
export { type Hooks, hooks, reportError } from './kernel/hooks.js';
export { none, type None } from './kernel/none.js';
export { interopKey } from './kernel/observable.js';
export { Queue } from './kernel/queue.js';
export { Trampoline } from './kernel/trampoline.js';
export { toStream } from './sources/from.js';
export { checkClock } from './sources/optional-arguments.js';
export { asFallback, givenScheduler, isScheduler, schedulerFor, steadyNow } from './time/choose-scheduler.js';
export { runLater, runPeriodically, runRepeatedly } from './time/tasks.js';
