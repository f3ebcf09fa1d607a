// Joined to a base class, these let a subclass written for RxJS have a public member of the same name as one of the engine's
// getters. Each name is abstract so that `noImplicitOverride` asks for no modifier, and an interface's so that both a field and
// a getter may have it.
import type { Scheduler } from '@weirx/core';

export type OwnPaused = AbstractPaused & Paused;

interface Paused {
  paused: any;
}

declare abstract class AbstractPaused {
  abstract get paused(): any;
}

export type OwnSchedulerAndSignal = AbstractSchedulerAndSignal & SchedulerAndSignal;

interface SchedulerAndSignal {
  scheduler: Scheduler;
  signal: AbortSignal;
}

declare abstract class AbstractSchedulerAndSignal {
  abstract get scheduler(): Scheduler;
  abstract get signal(): AbortSignal;
}
