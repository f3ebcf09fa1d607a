import type { Subscription } from '../declared/subscriber.js';
import { ActionLine } from './action-line.js';
import { asDefault } from './default.js';
import { host, type TimerHandle } from './host.js';
import { Action, ActionScheduler, type Work } from './scheduler.js';

/** An action on an interval timer, which it keeps for as long as it reschedules itself with the same delay. */
export class AsyncAction<T> extends Action<T> {
  id: TimerHandle | undefined = undefined;
  state?: T = undefined;
  delay: number = undefined!;
  /** Whether it has been scheduled since it last began to run. */
  protected pending = false;

  constructor(
    protected scheduler: AsyncScheduler,
    protected work: Work<T>,
  ) {
    super(scheduler, work);
  }

  override schedule(state?: T, delay = 0): Subscription {
    if (this.closed) return this;
    this.releaseId(delay);
    this.state = state;
    this.delay = delay;
    this.pending = true;
    this.id ??= this.requestAsyncId(this.scheduler, this.id, delay);
    return this;
  }

  /** Runs the work. What goes wrong is returned, for the scheduler to throw once it has cleaned up. */
  execute(state: T, delay: number): any {
    if (this.closed) return new Error('executing a cancelled action');
    this.pending = false;
    const failure = this._execute(state, delay);
    if (!failure && !this.pending) this.releaseId(null);
    return failure;
  }

  override unsubscribe(): void {
    if (this.closed) return;
    this.scheduler._line.remove(this);
    this.pending = false;
    this.releaseId(null);
    this.work = this.state = this.scheduler = this.delay = null!;
    super.unsubscribe();
  }

  protected requestAsyncId(scheduler: AsyncScheduler, _id?: TimerHandle, delay = 0): TimerHandle {
    return host.setInterval(() => scheduler.flush(this), delay);
  }

  /** Returns `id` if its timer will do for a run after `delay`, and otherwise clears it. `null` is no more runs. */
  protected recycleAsyncId(
    _scheduler: AsyncScheduler,
    id?: TimerHandle,
    delay: number | null = 0,
  ): TimerHandle | undefined {
    if (delay !== null && delay === this.delay && !this.pending) return id;
    if (id != null) host.clearInterval(id);
    return undefined;
  }

  protected _execute(state: T, _delay: number): any {
    try {
      this.work(state);
      return undefined;
    } catch (error) {
      this.unsubscribe();
      return error || new Error('Scheduled action threw falsy error');
    }
  }

  private releaseId(nextDelay: number | null): void {
    if (this.id != null) this.id = this.recycleAsyncId(this.scheduler, this.id, nextDelay);
  }
}

export class AsyncScheduler extends ActionScheduler {
  /** @internal */
  _line: ActionLine<AsyncAction<any>> = new ActionLine();
  protected _active = false;

  /** The actions that wait for their turn. */
  get actions(): AsyncAction<any>[] {
    return this._line.array;
  }

  set actions(actions: AsyncAction<any>[]) {
    this._line.array = actions;
  }

  /** Runs `action`, after the one that is running, if any. */
  flush(action: AsyncAction<any>): void {
    if (this._active) this._line.add(action);
    else this.drain(action, () => true);
  }

  /** Runs `first`, then those in line for as long as they are due. A failure cancels the rest and is thrown. */
  protected drain(first: AsyncAction<any> | undefined, isDue: (action: AsyncAction<any>) => boolean): void {
    const line = this._line;
    const take = (): AsyncAction<any> | undefined =>
      line.first && isDue(line.first) ? line.shift() : undefined;
    let failure: unknown;
    this._active = true;
    for (let action = first; action; action = take()) {
      if (failure) action.unsubscribe();
      else failure = action.execute(action.state, action.delay);
    }
    this._active = false;
    if (failure) throw failure;
  }
}

/** Runs work on a timer. It is the default of every timed operator. */
export const asyncScheduler: AsyncScheduler = /* @__PURE__ */ asDefault(
  /* @__PURE__ */ new AsyncScheduler(AsyncAction),
);

/** @deprecated Use `asyncScheduler`. */
export const async: AsyncScheduler = asyncScheduler;
