import { defaultScheduler, noop, type Scheduler, type Unsubscribable } from '@weirx/core';
import { checkFunction, reportError } from '@weirx/core/engine';
import { PromptScheduler } from './prompt-scheduler.js';
import { TaskLine } from './task-line.js';

/**
 * Collects tasks, and runs them together when the host calls back. Tasks scheduled by a batch form the next.
 * What a task throws is reported as an unhandled error, and the rest still run.
 */
export class BatchScheduler extends PromptScheduler {
  private _batch: TaskLine | null = null;

  /** `request` asks the host to call `flush` once, later. It is cancelled if all of the batch's tasks are. */
  constructor(
    private readonly _request: (flush: () => void) => Unsubscribable,
    timers?: Scheduler,
  ) {
    super(timers);
    checkFunction('BatchScheduler', 'request', _request);
  }

  protected _enqueue(task: () => void): Unsubscribable {
    if (this._batch !== null) return this._batch.add(task);
    const batch: TaskLine = new TaskLine(() => {
      if (this._batch !== batch) return;
      this._batch = null;
      request.unsubscribe();
    });
    const place = batch.add(task);
    let flushed = false;
    const request = this._request(() => {
      flushed = true;
      if (this._batch === batch) this._batch = null;
      for (const error of batch.drain() ?? []) reportError(error);
    });
    // Only now, so that a host that throws, or calls back at once, leaves no batch that nothing will flush.
    if (!flushed) this._batch = batch;
    return place;
  }
}

function requestMicrotask(flush: () => void): Unsubscribable {
  // A promise, because fake timers that replace `queueMicrotask` would leave the shared batch stuck.
  void Promise.resolve().then(flush);
  return { unsubscribe: noop };
}

function requestFrame(flush: () => void): Unsubscribable {
  if (typeof requestAnimationFrame !== 'function') return defaultScheduler.schedule(flush, 16);
  const request = requestAnimationFrame(flush);
  return { unsubscribe: () => cancelAnimationFrame(request) };
}

/** Runs tasks in a microtask: after the current code, before any timer. */
export const asapScheduler: Scheduler = /* @__PURE__ */ new BatchScheduler(requestMicrotask);

/** Runs tasks before the next repaint, or after 16 ms where the host has no animation frames. */
export const animationFrameScheduler: Scheduler = /* @__PURE__ */ new BatchScheduler(requestFrame);
