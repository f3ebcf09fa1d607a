import type { Unsubscribable } from '@weirx/core';
import { Queue } from '@weirx/core/engine';

/** Tasks that wait their turn, first in, first out. */
export class TaskLine {
  /** How many have neither run nor been cancelled. */
  waiting = 0;
  private readonly _places = new Queue<Place>();

  /** `onAbandoned` is called when the last waiting task is cancelled. */
  constructor(readonly onAbandoned?: () => void) {}

  add(task: () => void): Unsubscribable {
    const place = new Place(this, task);
    this._places.push(place);
    this.waiting++;
    return place;
  }

  /** Runs every task, those added meanwhile too, and returns what they threw. */
  drain(): unknown[] | undefined {
    let errors: unknown[] | undefined;
    while (this._places.size > 0) {
      const task = this._places.shift().leave();
      try {
        task?.();
      } catch (error) {
        (errors ??= []).push(error);
      }
    }
    return errors;
  }
}

class Place implements Unsubscribable {
  constructor(
    private _line: TaskLine | null,
    private _task: (() => void) | null,
  ) {}

  leave(): (() => void) | null {
    const task = this._task;
    if (this._line !== null) this._line.waiting--;
    this._line = this._task = null;
    return task;
  }

  unsubscribe(): void {
    const line = this._line;
    this.leave();
    if (line?.waiting === 0) line.onAbandoned?.();
  }
}
