/** An async generator takes a few microtasks for each value, and its values still belong together. */
const quietMicrotasks = 12;
const longestWait = 2;

const resolved = /* @__PURE__ */ Promise.resolve();

/**
 * Decides when to send what has been gathered. The first item after a lull goes at once. Those that follow it wait until
 * the burst is over, which is before the host's next task, or until one comes 2 ms after the last sending: a producer
 * that computes between its values never gives the microtasks a turn.
 */
export class Burst {
  private _quiet = quietMicrotasks;
  private _sentAt = 0;

  constructor(private readonly _send: () => void) {}

  /** Call it after gathering each item. */
  add(): void {
    const begins = this._quiet === quietMicrotasks;
    const now = Date.now();
    this._quiet = 0;
    if (begins) resolved.then(this._watch);
    // The clock may be set back.
    if (begins || Math.abs(now - this._sentAt) >= longestWait) {
      this._sentAt = now;
      this._send();
    }
  }

  private readonly _watch = (): void => {
    if (++this._quiet < quietMicrotasks) resolved.then(this._watch);
    else this._send();
  };
}
