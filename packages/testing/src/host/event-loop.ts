/// <reference lib="es2024.sharedmemory" />
import { nodeBuiltin } from './node-builtin.js';

const restTime = 2;

/** Waits for turns of the host's event loop: the only way to know that every chain of promises has run out. */
export class EventLoop {
  /** A message is the quickest turn that browsers offer, and fake timers leave it alone. */
  private readonly _channel: MessageChannel;
  private readonly _waiting: (() => void)[] = [];
  private _lastTurn = 0;

  private constructor() {
    // Node's own comes first, because a simulated DOM hides the global one.
    const host = nodeBuiltin<typeof globalThis>('node:worker_threads') ?? globalThis;
    this._channel = new host.MessageChannel();
    this._channel.port1.onmessage = ({ timeStamp }) => {
      this._lastTurn = timeStamp;
      this._waiting.shift()!();
    };
  }

  /** Lends a loop to `work`. An open channel would keep Node running, so it is closed afterwards. */
  static async use<T>(work: (loop: EventLoop) => Promise<T>): Promise<T> {
    const loop = new EventLoop();
    try {
      return await work(loop);
    } finally {
      loop._channel.port1.close();
    }
  }

  /** The real time of the last turn, in milliseconds. Fake timers cannot stop it, so a wait by it always ends. */
  get time(): number {
    return this._lastTurn;
  }

  /** Leaves the processor alone for a moment. Fake timers would stop a timer; without shared memory, it does not wait. */
  async rest(): Promise<void> {
    if (typeof SharedArrayBuffer === 'undefined') return;
    await Atomics.waitAsync?.(new Int32Array(new SharedArrayBuffer(4)), 0, 0, restTime).value;
  }

  turn(): Promise<void> {
    return new Promise((resolve) => {
      this._waiting.push(resolve);
      this._channel.port2.postMessage(null);
    });
  }
}
