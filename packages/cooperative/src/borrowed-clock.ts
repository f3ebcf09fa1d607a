import type { Scheduler, Unsubscribable } from '@weirx/core';
import { Queue, steadyNow } from '@weirx/core/engine';
import type { Host, Task } from './task.js';

/** Runs coroutines on a scheduler that knows nothing of them: each resume is one of its tasks. */
export class BorrowedClock implements Host {
  private readonly _timers = new Map<Task, Unsubscribable>();
  private readonly _due = new Queue<Task>();
  private _busy = false;

  constructor(readonly scheduler: Scheduler) {}

  now(): number {
    return steadyNow(this.scheduler);
  }

  add(): void {}

  remove(task: Task): void {
    this._timers.get(task)?.unsubscribe();
    this._timers.delete(task);
  }

  run(task: Task): void {
    task.resume(this.now());
  }

  sleep(task: Task, duration: number): void {
    let fired = false;
    const timer = this.scheduler.schedule(() => {
      fired = true;
      this._runInTurn(task);
    }, duration);
    if (!fired) this._timers.set(task, timer);
  }

  wake(task: Task): void {
    this.sleep(task, 0);
  }

  /** A scheduler that runs work at once calls back from inside a resume; looping keeps the stack flat. */
  private _runInTurn(task: Task): void {
    this._due.push(task);
    if (this._busy) return;
    this._busy = true;
    try {
      while (this._due.size > 0) {
        const next = this._due.shift();
        if (!next.closed) this.run(next);
      }
    } finally {
      this._busy = false;
    }
  }
}
