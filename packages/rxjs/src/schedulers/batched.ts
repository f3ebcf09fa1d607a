// The schedulers that run all the work with no delay in one callback from the host.
import { AsyncAction, AsyncScheduler } from './async.js';
import { host, type TimerHandle } from './host.js';

/** Its id is that of its batch, or of its timer if it has a delay. */
export class BatchedAction<T> extends AsyncAction<T> {
  protected override requestAsyncId(scheduler: BatchScheduler, id?: TimerHandle, delay = 0): TimerHandle {
    if (delay > 0) return super.requestAsyncId(scheduler, id, delay);
    scheduler._line.add(this);
    return (scheduler._scheduled ||= scheduler._request(() => scheduler.flush()));
  }

  protected override recycleAsyncId(
    scheduler: BatchScheduler,
    id?: TimerHandle,
    delay: number | null = 0,
  ): TimerHandle | undefined {
    if (this.delay > 0) return super.recycleAsyncId(scheduler, id, delay);
    if (
      id !== undefined &&
      id === scheduler._scheduled &&
      !scheduler._line.mayEndWith((last) => last.id === id)
    ) {
      scheduler._scheduled = undefined;
      scheduler._cancel(id);
    }
    return undefined;
  }
}

export abstract class BatchScheduler extends AsyncScheduler {
  /** @internal The batch that new work joins. */
  _scheduled: TimerHandle | undefined = undefined;

  /** Runs an action whose delay is over, or else the batch. What is scheduled meanwhile starts a new batch. */
  override flush(action?: AsyncAction<any>): void {
    if (action) return this.drain(action, () => false);
    const batch = this._scheduled;
    this._scheduled = undefined;
    // The first runs whatever its id: one that was scheduled twice has none left, and would block the line.
    this.drain(this._line.shift(), ({ id }) => id === batch);
  }

  /** @internal */
  abstract _request(task: () => void): TimerHandle;
  /** @internal */
  abstract _cancel(handle: TimerHandle): void;
}

export class AsapScheduler extends BatchScheduler {
  /** @internal */
  _request(task: () => void): TimerHandle {
    return host.setMicrotask(task);
  }

  /** @internal */
  _cancel(handle: TimerHandle): void {
    host.clearMicrotask(handle);
  }
}

export class AnimationFrameScheduler extends BatchScheduler {
  /** @internal */
  _request(task: () => void): TimerHandle {
    return host.requestFrame(task);
  }

  /** @internal */
  _cancel(handle: TimerHandle): void {
    host.cancelFrame(handle);
  }
}

/** Runs work in a microtask. Work with a delay goes on a timer. */
export const asapScheduler: AsapScheduler = /* @__PURE__ */ new AsapScheduler(BatchedAction);

/** @deprecated Use `asapScheduler`. */
export const asap: AsapScheduler = asapScheduler;

/** Runs work before the next repaint. Work with a delay goes on a timer. */
export const animationFrameScheduler: AnimationFrameScheduler = /* @__PURE__ */ new AnimationFrameScheduler(
  BatchedAction,
);

/** @deprecated Use `animationFrameScheduler`. */
export const animationFrame: AnimationFrameScheduler = animationFrameScheduler;
