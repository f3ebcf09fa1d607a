import type { Subscription } from '@weirx/core';
import { replace } from './virtual-host.js';

const { setTimeout: setRealTimeout } = globalThis;
/** Code that keeps a channel busy until a timer fires must not hold the clock for ever. */
const mostRounds = 200;

/** Waits for what virtual time does not govern: promises, and the messages of the code's own channels. */
export class RealTurns {
  private readonly _channel = new MessageChannel();
  private readonly _post = MessagePort.prototype.postMessage;
  private _messagesUnderWay = false;

  constructor(owner: Subscription) {
    const post = this._post;
    const notice = (): void => void (this._messagesUnderWay = true);
    replace(owner, MessagePort.prototype, 'postMessage', function (this: MessagePort, ...args: unknown[]) {
      notice();
      Reflect.apply(post, this, args);
    });
    owner.add(() => this._channel.port1.close());
  }

  /** Resolves once neither has anything left to do. */
  async settle(): Promise<void> {
    await this._turn();
    for (let round = 0; this._messagesUnderWay && round < mostRounds; round++) {
      this._messagesUnderWay = false;
      // Two channels keep no order between them, so the other's message gets a few turns to arrive in.
      await this._turn();
      if (!this._messagesUnderWay) await this.sleep(1);
      await this._turn();
    }
  }

  sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => setRealTimeout(resolve, milliseconds));
  }

  /** A message comes after every pending promise, and without a timer's delay. */
  private _turn(): Promise<unknown> {
    return new Promise((resolve) => {
      this._channel.port1.onmessage = resolve;
      Reflect.apply(this._post, this._channel.port2, [null]);
    });
  }
}
