import { from, Observable, of, throwError } from '@weirx/core';
import { Queue } from '@weirx/core/engine';
import { codedError, errorFrom } from '../errors.js';
import { ErrorCode, type RequestFrame, type StreamFrame, type ValueFrame } from '../links/frames.js';
import type { Connection, OpenCall } from './connection.js';
import { Inflow } from './inflow.js';
import { isStream } from './is-stream.js';
import { Outflow } from './outflow.js';

type Method = (...parameters: unknown[]) => any;

/** A call, at the server. */
export class IncomingCall implements OpenCall {
  readonly route: string;
  private readonly _id: number;
  private readonly _answers: Outflow;
  private readonly _upload: Inflow | undefined;
  /** Of the values that wait in the upload. */
  private readonly _sizes = new Queue<number>();
  private _reading: 'not yet' | 'now' | 'no longer' = 'not yet';
  /** Whether the client waits for anything more. */
  private _listens: boolean;

  constructor(
    private readonly _server: Connection,
    { id, route, mode, credit }: RequestFrame,
  ) {
    this.route = route;
    this._id = id;
    this._listens = mode !== 'forget';
    this._answers = new Outflow(_server, id, route, credit, {
      completed: () => this._answered(),
      failed: (error) => this.fail(error),
    });
    if (mode === 'channel')
      this._upload = new Inflow(_server, id, route, _server.settings.credit, () => this._uncount());
  }

  start(method: Method, { mode, value, streamOnly, last }: RequestFrame): void {
    const upload = this._upload;
    if (!this._listens) this._answers.mute();
    if (upload && last) upload.complete();
    else if (upload) this._server.send({ kind: 'credit', id: this._id, credit: upload.credit });

    let answers: Observable<unknown>;
    let single = mode === 'once' || mode === 'forget';
    try {
      const input = upload && this._inputFrom(upload);
      const result = !input ? method(value) : streamOnly ? method(input) : method(value, input);
      const streams = isStream(result);
      single ||= !streams;
      answers = streams || typeof result?.then === 'function' ? from(result) : of(result);
    } catch (error) {
      answers = throwError(() => error);
    }
    this._answers.start(answers, single);
  }

  receive(frame: StreamFrame): void {
    switch (frame.kind) {
      case 'credit':
        return this._answers.grant(frame.credit);
      case 'cancel':
        this._listens = false;
        this._leave();
        this._answers.stop();
        return this._upload?.abandon(codedError('CANCELED', `${this.route}: the caller has unsubscribed`));
      case 'value':
        this._receiveValue(frame);
        if (frame.last) this._upload?.complete();
        return;
      case 'complete':
        return this._upload?.complete();
      case 'error':
        this._listens = false;
        if (this._reading !== 'now') return this.fail(errorFrom(frame.error));
        // The method must see the values before the error, and may need room for its answers to get that far.
        this._answers.mute();
        return this._upload!.error(errorFrom(frame.error));
    }
  }

  fail(error: unknown, code?: number): void {
    if (!this._leave()) return;
    if (this._listens) this._server.sendError(this._id, error, code);
    this._listens = false;
    this._upload?.error(error);
    this._answers.stop();
  }

  private _inputFrom(upload: Inflow): Observable<unknown> {
    return new Observable((consumer) => {
      if (this._reading !== 'not yet')
        throw new Error(`${this.route}: the caller's stream can be subscribed only once; share() it`);
      this._reading = 'now';
      consumer.add(() => {
        this._reading = 'no longer';
        this._cancelUpload();
        if (!this._listens) this._answers.stop();
        if (!this._answers.open) this._leave();
      });
      upload.deliverTo(consumer);
    });
  }

  private _receiveValue({ value, last, size = 0 }: ValueFrame): void {
    if (!this._upload?.open) return;
    const server = this._server;
    const { maxWaitingBytes } = server.settings;
    if (server.waitingBytes + size > maxWaitingBytes) {
      const reason = `more than ${maxWaitingBytes} bytes are waiting to be read (maxWaitingBytes)`;
      return server.refuse(this._id, ErrorCode.Rejected, `${this.route}: ${reason}`);
    }
    server.waitingBytes += size;
    this._sizes.push(size);
    this._upload.push(value, last);
  }

  private _uncount(): void {
    if (this._sizes.size > 0) this._server.waitingBytes -= this._sizes.shift();
  }

  private _answered(): void {
    if (this._reading === 'now') return;
    this._cancelUpload();
    this._leave();
    this._upload?.error(
      codedError('CANCELED', `${this.route}: the call ended before its stream was subscribed`),
    );
  }

  private _cancelUpload(): void {
    if (this._reading === 'no longer') this._uncountAll();
    if (!this._upload?.open) return;
    this._upload.open = false;
    if (this._listens) this._server.send({ kind: 'cancel', id: this._id });
  }

  private _uncountAll(): void {
    while (this._sizes.size > 0) this._uncount();
  }

  private _leave(): boolean {
    this._uncountAll();
    return this._server.calls.get(this._id) === this && this._server.remove(this._id);
  }
}
