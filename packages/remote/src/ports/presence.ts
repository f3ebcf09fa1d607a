// A browser does not say when a worker or a page has gone, but it does release that one's Web Locks. So each end of a
// connection holds a lock, for which the other waits.
import { after } from '../links/host-tasks.js';

/** The messages that a peer posted as it went may come after its lock. */
const lastMessagesWait = 100;

export class Presence {
  /** Whether the peer's lock has been found. One of another origin has locks that we cannot see. */
  seesDeath = false;
  private readonly _closing = new AbortController();
  private readonly _held: Promise<unknown>;

  constructor(
    private readonly _locks: LockManager,
    ownName: string,
    private readonly _peerName: string,
  ) {
    const { signal } = this._closing;
    const closed = new Promise((resolve) => signal.addEventListener('abort', resolve));
    // A sandboxed page is refused locks, and goes on without.
    this._held = new Promise((resolve) =>
      _locks.request(ownName, () => (resolve(null), closed)).catch(resolve),
    );
  }

  whenHeld(callback: () => void): void {
    this._after(this._held, callback);
  }

  /** Call it once the peer has said that it is there. */
  watch(watching: () => void, gone: () => void): void {
    const search = this._locks.request(this._peerName, { ifAvailable: true }, (free) => {
      if (free) return;
      this.seesDeath = true;
      const { signal } = this._closing;
      this._after(
        this._locks.request(this._peerName, { signal }, () => {}),
        () => after(lastMessagesWait, gone),
      );
    });
    this._after(search, watching);
  }

  close(): void {
    this._closing.abort();
  }

  private _after(outcome: Promise<unknown>, callback: () => void): void {
    const proceed = (): void => void (this._closing.signal.aborted || callback());
    outcome.then(proceed, proceed);
  }
}
