import type { Observable, Subscriber } from '@weirx/core';
import { errorFrom } from '../errors.js';
import { ErrorCode, type Frame, maxInt31, type RequestFrame, type StreamFrame } from '../links/frames.js';
import type { Link } from '../links/link.js';
import { defaultKeepalive, type Settings } from '../options.js';
import { Connection, type OpenCall } from './connection.js';
import { Inflow } from './inflow.js';
import { Outflow } from './outflow.js';

export interface Invocation {
  route: string;
  value: unknown;
  /** The stream that flows to the method. */
  input?: Observable<unknown>;
  streamOnly?: boolean;
}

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
    return `the peer has not answered in ${lifetime} ms; has it called expose?`;
  }
}

class OutgoingCall implements OpenCall {
  readonly route: string;
  private readonly _mode: RequestFrame['mode'];
  private readonly _answers: Inflow;
  private readonly _upload: Outflow | undefined;

  constructor(
    private readonly _client: Client,
    private readonly _id: number,
    private readonly _invocation: Invocation,
    once: boolean,
  ) {
    const { route, input } = _invocation;
    this.route = route;
    this._mode = input ? 'channel' : once ? 'once' : 'stream';
    this._answers = new Inflow(_client, _id, route, once ? 1 : _client.settings.credit);
    this._upload =
      input &&
      new Outflow(_client, _id, route, 0, {
        completed: () => this._completeIfOver(),
        failed: (error) => this.fail(error),
      });
  }

  start(consumer: Subscriber<unknown>): void {
    const { route, value, input, streamOnly } = this._invocation;
    const id = this._id;
    const { credit } = this._answers;
    this._client.calls.set(id, this);
    consumer.add(() => {
      // The one answer ends such a call at the peer.
      const isOver = this._mode === 'once' && !this._answers.open;
      if (this._leave() && !isOver) this._client.send({ kind: 'cancel', id });
    });
    this._answers.deliverTo(consumer);
    this._client.send({ kind: 'request', id, mode: this._mode, route, value, credit, streamOnly });
    this._upload?.start(input!);
  }

  receive(frame: StreamFrame): void {
    switch (frame.kind) {
      case 'value':
        this._answers.push(frame.value, frame.last || this._mode === 'once');
        break;
      case 'complete':
        this._answers.open = false;
        break;
      case 'credit':
        return this._upload?.grant(frame.credit);
      case 'cancel':
        this._upload?.stop();
        break;
      case 'error':
        this._leave();
        return this._answers.error(errorFrom(frame.error));
    }
    this._completeIfOver();
  }

  fail(error: unknown, code?: number): void {
    if (!this._leave()) return;
    // Only in a channel may the requester send an error.
    if (this._upload) this._client.sendError(this._id, error, code);
    else this._client.send({ kind: 'cancel', id: this._id });
    this._answers.error(error);
  }

  /** Completing would tear down the stream that the method is still reading, so that waits for both directions. */
  private _completeIfOver(): void {
    if (!this._answers.open && !this._upload?.open && this._leave()) this._answers.complete();
  }

  private _leave(): boolean {
    const wasOpen = this._client.remove(this._id);
    this._upload?.stop();
    return wasOpen;
  }
}
