import type { Observable, Subscriber } from '@weirx/core';
import { errorFrom } from '../errors.js';
import type { RequestFrame, StreamFrame, ValueFrame } from '../links/frames.js';
import type { Connection, OpenCall } from './connection.js';
import { Inflow } from './inflow.js';
import { Outflow } from './outflow.js';

export interface Invocation {
  route: string;
  value: unknown;
  /** The stream that flows to the method. */
  input?: Observable<unknown>;
  streamOnly?: boolean;
}

/** A call, at the client. */
export class OutgoingCall implements OpenCall {
  readonly route: string;
  private readonly _mode: RequestFrame['mode'];
  private readonly _answers: Inflow;
  private readonly _upload: Outflow | undefined;
  /** The answer for `once`, which would unsubscribe while the method is still reading the upload. */
  private _earlyAnswer: ValueFrame | undefined;

  constructor(
    private readonly _client: Connection,
    private readonly _id: number,
    private readonly _invocation: Invocation,
    private readonly _once: boolean,
  ) {
    const { route, input } = _invocation;
    this.route = route;
    this._mode = input ? 'channel' : _once ? 'once' : 'stream';
    this._answers = new Inflow(_client, _id, route, _once ? 1 : _client.settings.credit);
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
      const isOver = this._isOver;
      if (this._leave() && !isOver) this._client.send({ kind: 'cancel', id });
    });
    this._answers.deliverTo(consumer);
    this._client.send({ kind: 'request', id, mode: this._mode, route, value, credit, streamOnly });
    this._upload?.start(input!);
  }

  receive(frame: StreamFrame): void {
    switch (frame.kind) {
      case 'value':
        if (this._once && frame.last && this._upload?.open) this._earlyAnswer = frame;
        else this._answers.push(frame.value, frame.last || this._mode === 'once');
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
    if (this._earlyAnswer && !this._upload!.open) this._answers.push(this._earlyAnswer.value, true);
    if (this._isOver && this._leave()) this._answers.complete();
  }

  private get _isOver(): boolean {
    return !this._answers.open && !this._upload?.open;
  }

  private _leave(): boolean {
    const wasOpen = this._client.remove(this._id);
    this._upload?.stop();
    return wasOpen;
  }
}
