import type { Scheduler } from '@weirx/core';
import { Heap, Queue } from '@weirx/core/engine';
import { type Action, type Host, Task } from './task.js';

/**
 * The clock and the queues of a `CooperativeScheduler`. Sleepers lie in a heap, of which an update sees only
 * the top. Work for the next update comes in order already, so it stands in a plain queue.
 */
export class Timeline implements Host {
  /** How many tasks are alive, the parked included. */
  size = 0;
  updating = false;
  private readonly _sleepers = new Heap<Task>();
  private readonly _putOff = new Queue<Task>();
  /** Where this update ends, and the next one starts. */
  private _end: number;
  private _turn = 0;
  private _order = 0;
  private _errors: unknown[] = [];
  private readonly _report = (error: unknown): void => void this._errors.push(error);

  constructor(
    readonly scheduler: Scheduler,
    private _now: number,
  ) {
    this._end = _now;
  }

  now(): number {
    return this._now;
  }

  schedule(action: Action, delay: number): Task {
    const task = new Task(this, action, this._report);
    const due = this._now + delay;
    // A delay too small to move the clock is none: a task that repeated with it would never let an update end.
    if (due > this._now) this._runAt(task, due);
    else this._runNextUpdate(task);
    return task;
  }

  add(): void {
    this.size++;
  }

  remove(task: Task): void {
    this._sleepers.remove(task);
    this.size--;
  }

  run(task: Task): void {
    task.turn = this._turn;
    task.resume(this._now);
  }

  sleep(task: Task, duration: number): void {
    const due = this._now + duration;
    // A child is put off only when its sleep ends, so that the shorter of two wins a race inside one update.
    if (due > this._end || (duration > 0 && task.parent !== null)) this._runAt(task, due);
    else this._runNextUpdate(task);
  }

  wake(task: Task): void {
    if (this.updating && task.turn !== this._turn) this._runAt(task, this._now);
    else this._runNextUpdate(task);
  }

  /** Moves the clock on, runs what is due for up to `budget` real milliseconds, and returns what was thrown. */
  advance(delta: number, budget: number): unknown[] {
    const { _sleepers: sleepers, _putOff: putOff } = this;
    const deadline = budget === Infinity ? Infinity : performance.now() + budget;
    const end = (this._end += delta);
    const turn = ++this._turn;
    this.updating = true;
    for (let waiting = putOff.size; ;) {
      let task = sleepers.peek();
      if (waiting > 0 && (task === undefined || !precedes(task, putOff.at(0)))) {
        waiting--;
        task = putOff.shift();
        if (task.closed) continue;
      } else if (task !== undefined && task.due <= end) sleepers.remove(task);
      else break;

      // What a budget left over is overdue, and the clock does not go back for it.
      if (task.due > this._now) this._now = task.due;
      try {
        if (task.turn === turn) this._runNextUpdate(task);
        else this.run(task);
      } catch (error) {
        // A task catches its own errors, but it can end a stream whose teardowns throw.
        this._report(error);
      }
      if (deadline !== Infinity && performance.now() >= deadline) break;
    }
    this._now = end;
    this.updating = false;
    return this._errors.splice(0);
  }

  private _runAt(task: Task, due: number): void {
    task.due = due;
    task.order = this._order++;
    this._sleepers.push(task);
  }

  private _runNextUpdate(task: Task): void {
    task.due = this._end;
    task.order = this._order++;
    this._putOff.push(task);
  }
}

function precedes(a: Task, b: Task): boolean {
  return a.due < b.due || (a.due === b.due && a.order < b.order);
}
