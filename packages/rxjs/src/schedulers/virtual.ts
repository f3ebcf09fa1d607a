import { callable, copyFields, type Traits } from '../classes/callable.js';
import type * as declared from '../declared/schedulers.js';
import { Subscription } from '../declared/subscriber.js';
import { ActionLine } from './action-line.js';
import { AsyncAction, AsyncScheduler } from './async.js';
import type { TimerHandle } from './host.js';
import { type ActionClass, Scheduler, type Work } from './scheduler.js';

/** An action in virtual time. Once scheduled, its `delay` is the frame at which it is due. */
export class FrameAction<T> extends AsyncAction<T> {
  declare protected scheduler: FrameScheduler;
  /** False once a successor has taken its place. */
  protected active = true;
  private successors: FrameAction<T>[] | undefined = undefined;

  constructor(
    scheduler: FrameScheduler,
    work: Work<T>,
    /** Breaks ties between actions that are due at the same frame. */
    protected index: number = scheduler.index + 1,
  ) {
    super(scheduler, work);
    scheduler.index = index;
  }

  /** Scheduling it again makes a new action, so that a test can still inspect the old one. */
  override schedule(state?: T, delay = 0): Subscription {
    if (!Number.isFinite(delay)) return Subscription.EMPTY;
    if (!this.id) return super.schedule(state, delay);
    const successor = new FrameAction(this.scheduler, this.work);
    this.active = false;
    (this.successors ??= []).push(successor);
    return successor.schedule(state, delay);
  }

  override unsubscribe(): void {
    // A loop, since an interval leaves a line of successors as long as it has run.
    const line = this.successors ?? [];
    this.successors = undefined;
    super.unsubscribe();
    for (const successor of line) {
      line.push(...(successor.successors?.splice(0) ?? []));
      successor.unsubscribe();
    }
  }

  protected override requestAsyncId(scheduler: FrameScheduler, _id?: any, delay = 0): TimerHandle {
    this.delay = scheduler.frame + delay;
    scheduler._line.add(this);
    return 1;
  }

  protected override recycleAsyncId(
    _scheduler: FrameScheduler,
    _id?: any,
    _delay?: number | null,
  ): TimerHandle | undefined {
    return undefined;
  }

  protected override _execute(state: T, delay: number): any {
    return this.active ? super._execute(state, delay) : undefined;
  }
}

/** A scheduler whose time passes only in `flush`. */
export class FrameScheduler extends AsyncScheduler {
  /** @deprecated Only `TestScheduler`'s own has an effect. */
  declare static frameTimeFactor: number;

  /** The current time. */
  frame = 0;
  /** @deprecated It is the scheduler's own state: the index of the newest action. */
  index = -1;

  constructor(
    schedulerActionCtor: ActionClass = VirtualAction,
    /** The last frame that `flush` reaches. */
    public maxFrames: number = Infinity,
  ) {
    super(schedulerActionCtor, () => this.frame);
    this._line = new ActionLine((action) => ({
      due: action.delay,
      order: (action as FrameAction<any>)['index'],
    }));
  }

  /** Runs all the work that is due by `maxFrames`, in order. A failure cancels the rest and is thrown. */
  override flush(): void {
    const { _line: line, maxFrames } = this;
    while (line.first && line.first.delay <= maxFrames) {
      const action = line.shift()!;
      this.frame = action.delay;
      const failure = action.execute(action.state, action.delay);
      if (!failure) continue;
      for (const rest of line.array.splice(0)) rest.unsubscribe();
      throw failure;
    }
  }
}

/** `callable`, for a scheduler whose `now` must read the frame of the object that it ends up on. */
export function callableScheduler<C>(
  Base: new (...args: any[]) => FrameScheduler,
  named: Traits['named'],
): C {
  return callable(Base, {
    named,
    statics: { frameTimeFactor: 10, now: (): number => Scheduler.now() },
    initialize(self: FrameScheduler, ...args) {
      copyFields(self, new Base(...args));
      self.now = () => self.frame;
    },
  });
}

export const VirtualAction: typeof declared.VirtualAction = /* @__PURE__ */ callable(FrameAction, {
  named: (construct) =>
    function VirtualAction(...args) {
      return construct(this, new.target, args);
    },
});

export const VirtualTimeScheduler: typeof declared.VirtualTimeScheduler = /* @__PURE__ */ callableScheduler(
  FrameScheduler,
  (construct) =>
    function VirtualTimeScheduler(...args) {
      return construct(this, new.target, args);
    },
);
