import type { Scheduler, Unsubscribable } from '@weirx/core';
import { PromptScheduler } from './prompt-scheduler.js';
import { TaskLine } from './task-line.js';

/**
 * Runs a task at once, unless one of its own is running: then it waits in line, so recursion becomes a loop.
 * What tasks throw goes to the outermost caller, after the line has emptied.
 *
 * `new QueueScheduler(timers?)` makes a line that is independent of `queueScheduler`'s.
 */
export class QueueScheduler extends PromptScheduler {
  private readonly _line = new TaskLine();
  private _draining = false;

  protected _enqueue(task: () => void): Unsubscribable {
    const place = this._line.add(task);
    if (this._draining) return place;
    let errors: unknown[] | undefined;
    this._draining = true;
    try {
      errors = this._line.drain();
    } finally {
      this._draining = false;
    }
    if (!errors) return place;
    throw errors.length === 1 ? errors[0] : new AggregateError(errors, `${errors.length} queued tasks threw`);
  }

  protected override _runDelayed(task: () => void): void {
    this._enqueue(task);
  }
}

/** The shared `QueueScheduler`: synchronous, and never nested. */
export const queueScheduler: Scheduler = /* @__PURE__ */ new QueueScheduler();
