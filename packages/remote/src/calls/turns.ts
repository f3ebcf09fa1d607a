import { afterHostTurn } from '../links/host-tasks.js';
import type { Link } from '../links/link.js';

/** With great credit and a quick reader, a synchronous source would otherwise keep the thread for good. */
const valuesPerTurn = 1024;

/** Shares a link among the streams that send on it, and the thread with everything else. */
export class Turns {
  private readonly _waiting = new Set<() => void>();
  private _left = valuesPerTurn;

  constructor(private readonly _link: Link) {}

  get mayTake(): boolean {
    return this._left > 0 && !this._link.congested;
  }

  /** Counts a value that is being sent. */
  take(): void {
    if (--this._left !== 0) return;
    afterHostTurn(() => {
      this._left = valuesPerTurn;
      this.wake();
    });
  }

  /** Calls `resume` once, after those who were waiting before it. */
  wait(resume: () => void): void {
    this._waiting.add(resume);
  }

  leave(resume: () => void): void {
    this._waiting.delete(resume);
  }

  wake(): void {
    for (const resume of this._waiting) {
      if (!this.mayTake) return;
      this._waiting.delete(resume);
      resume();
    }
  }
}
