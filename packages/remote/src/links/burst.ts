/** An async generator takes a few microtasks for each value, and its values still belong together. */
const quietMicrotasks = 12;
const longestWait = 2;

const resolved = /* @__PURE__ */ Promise.resolve();

/**
 * Decides when to send what has been gathered: when the burst is over, which is before the host's next task. An item that comes
 * 2 ms or more after the last sending goes at once, since a producer that computes between its values gives microtasks no turn.
 */
export class Burst {
  private _quiet = quietMicrotasks;
  private _sentAt = 0;

  constructor(private readonly _send: () => void) {}

  /** Call it after gathering each item. */
  add(): void {
    if (this._quiet === quietMicrotasks) resolved.then(this._watch);
    this._quiet = 0;
    // The clock may be set back.
    if (Math.abs(Date.now() - this._sentAt) >= longestWait) this.send();
  }

  send(): void {
    this._sentAt = Date.now();
    this._send();
  }

  private readonly _watch = (): void => {
    if (++this._quiet < quietMicrotasks) resolved.then(this._watch);
    else this.send();
  };
}
