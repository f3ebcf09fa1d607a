import type { Scheduler, SubscriptionLike } from '@weirx/core';
import { checkFunction, checkNumber, checkSize, expected, Heap, type HeapEntry } from '@weirx/core/engine';

export interface VirtualTimeOptions {
  /** How many tasks may be both scheduled and run at one instant before that counts as an endless loop. */
  spinLimit?: number;
}

class Timer implements HeapEntry, SubscriptionLike {
  position = -1;

  constructor(
    readonly due: number,
    readonly order: number,
    public task: (() => void) | null,
    private _heap: Heap<Timer> | null,
  ) {}

  get closed(): boolean {
    return this.task === null;
  }

  unsubscribe(): void {
    this._heap?.remove(this);
    this.task = this._heap = null;
  }
}

/**
 * A clock that moves only when told to, jumping from one task to the next. Tasks run in order of due time, ties
 * in order of scheduling. One that throws stops the clock there, and leaves the others queued.
 */
export class VirtualTimeScheduler implements Scheduler {
  /** The clock. A subclass may move it without running anything; tasks that it passes then run late. */
  protected currentTime: number;
  private readonly _timers = new Heap<Timer>();
  private readonly _spinLimit: number;
  private _scheduled = 0;
  private _running = false;
  private _stopped = false;
  /** Tasks from this `order` on were scheduled at the present instant, and `_spins` of them have run. */
  private _firstOfInstant = 0;
  private _spins = 0;

  constructor(initialTime = 0, { spinLimit = 5_000_000 }: VirtualTimeOptions = {}) {
    checkFinite('VirtualTimeScheduler', 'initialTime', initialTime);
    checkSize('VirtualTimeScheduler', 'spinLimit', spinLimit);
    this.currentTime = initialTime;
    this._spinLimit = spinLimit;
  }

  /** How many tasks are waiting to run. */
  get pending(): number {
    return this._timers.size;
  }

  /** When the next task will run, or `undefined` if there is none. */
  get nextDue(): number | undefined {
    const timer = this._timers.peek();
    return timer && Math.max(timer.due, this.currentTime);
  }

  /** Whether the caller is inside one of this scheduler's tasks. */
  get running(): boolean {
    return this._running;
  }

  now(): number {
    return this.currentTime;
  }

  /** A negative delay is none, and after `Infinity` the task never runs. */
  schedule(task: () => void, delay = 0): SubscriptionLike {
    checkFunction('schedule', 'task', task);
    checkNumber('schedule', 'delay', delay);
    return this._add(task, delay > 0 ? this.currentTime + delay : this.currentTime);
  }

  /** Schedules by the clock. A task for a time that has passed runs first, and sees the present time. */
  scheduleAt(task: () => void, time: number): SubscriptionLike {
    checkFunction('scheduleAt', 'task', task);
    checkNumber('scheduleAt', 'time', time);
    return this._add(task, time);
  }

  /** Runs tasks until none is left or one calls `stop`. The clock stays at the last. */
  start(): void {
    this._runUntil('start', Infinity);
  }

  /** From inside a task, ends the `start` or advance that is running it, with the clock where it is. */
  stop(): void {
    this._stopped = true;
  }

  /** Runs all that is due up to and including `time`, and leaves the clock there. */
  advanceTo(time: number): void {
    checkFinite('advanceTo', 'time', time);
    if (time < this.currentTime) {
      throw expected('advanceTo', 'time', `no earlier than now (${this.currentTime})`, time, RangeError);
    }
    this._runUntil('advanceTo', time);
  }

  advanceBy(duration: number): void {
    checkFinite('advanceBy', 'duration', duration);
    if (duration < 0) throw expected('advanceBy', 'duration', 'zero or more', duration, RangeError);
    this._runUntil('advanceBy', this.currentTime + duration);
  }

  /** Moves the clock to the next task and runs only that. Returns whether there was one. */
  runNext(): boolean {
    this._enter('runNext');
    try {
      const timer = this._timers.peek();
      if (timer) this._run('runNext', timer);
      return timer !== undefined;
    } finally {
      this._running = false;
    }
  }

  /** For a subclass that takes stock: called before the clock moves on, and when a `start` or an advance ends. */
  protected onIdle(): void {}

  private _add(task: () => void, due: number): Timer {
    const timer = new Timer(due, this._scheduled++, task, this._timers);
    if (due !== Infinity) this._timers.push(timer);
    return timer;
  }

  private _enter(name: string): void {
    if (this._running) {
      throw new Error(
        `${name}: cannot move the clock from inside one of its tasks; schedule the rest instead`,
      );
    }
    this._running = true;
    this._stopped = false;
  }

  private _runUntil(name: string, end: number): void {
    this._enter(name);
    this._beginInstant();
    try {
      for (let timer; !this._stopped && (timer = this._timers.peek()) && timer.due <= end;) {
        this._run(name, timer);
      }
      if (!this._stopped && end !== Infinity && end > this.currentTime) this._moveTo(end);
      else this.onIdle();
    } finally {
      this._running = false;
    }
  }

  private _moveTo(time: number): void {
    this.onIdle();
    this.currentTime = time;
    this._beginInstant();
  }

  private _beginInstant(): void {
    this._firstOfInstant = this._scheduled;
    this._spins = 0;
  }

  private _run(name: string, timer: Timer): void {
    if (timer.due > this.currentTime) this._moveTo(timer.due);
    else if (timer.order >= this._firstOfInstant && ++this._spins > this._spinLimit) {
      this._spins = 0;
      throw new RangeError(
        `${name}: time is stuck at ${this.currentTime}, where ${this._spinLimit} tasks have been scheduled and ` +
          'run with no delay; give the loop a delay or an end, or raise spinLimit',
      );
    }
    const task = timer.task!;
    timer.unsubscribe();
    task();
  }
}

function checkFinite(name: string, what: string, value: number): void {
  checkNumber(name, what, value);
  if (!Number.isFinite(value)) throw expected(name, what, 'finite', value, RangeError);
}
