import { noop, type Scheduler, type Unsubscribable } from '@weirx/core';
import { PromptScheduler } from './prompt-scheduler.js';

class ImmediateScheduler extends PromptScheduler {
  protected _enqueue(task: () => void): Unsubscribable {
    task();
    return { unsubscribe: noop };
  }
}

/** Runs a task before `schedule` returns, even from inside another. What it throws goes to the caller. */
export const immediateScheduler: Scheduler = /* @__PURE__ */ new ImmediateScheduler();
