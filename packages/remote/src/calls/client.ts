import type { Subscriber } from '@weirx/core';
import { ErrorCode, type Frame, maxInt31, type RequestFrame } from '../links/frames.js';
import type { Link } from '../links/link.js';
import { defaultKeepalive, type Settings } from '../options.js';
import { Connection } from './connection.js';
import { type Invocation, OutgoingCall } from './outgoing-call.js';

/** The end of a connection that makes calls. */
export class Client extends Connection {
  private _lastId = -1;
  private _answered = false;

  constructor(link: Link, settings: Settings) {
    super(link, settings);
    const lifetime = settings.keepalive ?? defaultKeepalive;
    this.keepAlive(lifetime);
    link.start(this);
    this.send({ kind: 'setup', lifetime });
  }

  get takesCalls(): boolean {
    return !this.failure && !this.draining;
  }

  call(invocation: Invocation, once: boolean, consumer: Subscriber<unknown>): void {
    do this._lastId = this._lastId === maxInt31 ? 1 : this._lastId + 2;
    while (this.calls.has(this._lastId));
    new OutgoingCall(this, this._lastId, invocation, once).start(consumer);
  }

  override receive(frame: Frame): void {
    this._answered = true;
    super.receive(frame);
  }

  protected setUp(): void {}

  protected requested({ id, mode }: RequestFrame): void {
    if (mode !== 'forget') this.refuse(id, ErrorCode.Rejected, 'this client has no methods');
  }

  protected override silenceReason(lifetime: number): string {
    if (this._answered) return super.silenceReason(lifetime);
    return `the peer has not answered in ${lifetime} ms; has it called expose, and is it free to answer?`;
  }
}
