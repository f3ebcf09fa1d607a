import { Subscription } from '@weirx/core';
import { codedError, DisconnectedError, recordOf } from '../errors.js';
import {
  beatsPerLifetime,
  codeNames,
  ErrorCode,
  type ErrorFrame,
  type Frame,
  ProtocolError,
  type RequestFrame,
  type SetupFrame,
  type StreamFrame,
} from '../links/frames.js';
import { after } from '../links/host-tasks.js';
import type { Link, LinkOwner } from '../links/link.js';
import type { Settings } from '../options.js';
import { Turns } from './turns.js';

/** One end of an open call. */
export interface OpenCall {
  readonly route: string;
  receive(frame: StreamFrame): void;
  /** Ends it here, and tells the peer, if that is still there. */
  fail(error: Error, code?: number): void;
}

/** What a client and a server share: the table of open calls, keepalive, and the ways to end. */
export abstract class Connection implements LinkOwner {
  readonly calls = new Map<number, OpenCall>();
  readonly turns: Turns;
  /** Closes with the connection. */
  readonly lifetime: Subscription = new Subscription();
  /** Why it has closed. */
  failure: DisconnectedError | undefined;
  /** The peer has asked that open calls end, and no new one begin. */
  draining = false;
  /** The values of all its streams that wait to be sent. */
  unsentValues = 0;
  /** At a server, the size of the client's values that its methods have yet to read. */
  waitingBytes = 0;
  private _silentBeats = 0;

  constructor(
    readonly link: Link,
    readonly settings: Settings,
  ) {
    this.turns = new Turns(link);
  }

  protected abstract setUp(frame: SetupFrame): void;
  protected abstract requested(frame: RequestFrame): void;

  send(frame: Frame): void {
    if (!this.failure) this.link.send(frame);
  }

  sendError(id: number, error: unknown, code: number = ErrorCode.Application): void {
    this.send({ kind: 'error', id, code, error: recordOf(error) });
  }

  /** Returns whether the call was still open. */
  remove(id: number): boolean {
    if (!this.calls.delete(id)) return false;
    this.link.forget(id);
    // After the call's last frame.
    if (this.draining) queueMicrotask(() => this._closeIfDrained());
    return true;
  }

  /** Closes, and tells the peer why. */
  close(reason: string, code: number = ErrorCode.ConnectionError, cause?: unknown): void {
    this._end(reason, cause, () => this.link.send({ kind: 'error', id: 0, code, error: recordOf(reason) }));
  }

  receive(frame: Frame): void {
    if (this.failure) return;
    if (frame.kind === 'setup') this.setUp(frame);
    else if (frame.kind === 'keepalive') {
      if (frame.respond) this.send({ ...frame, respond: false });
    } else if (frame.kind === 'request') {
      if (!this.calls.has(frame.id)) this.requested(frame);
    } else if (frame.kind === 'error' && frame.id === 0) this._closedByPeer(frame);
    else this.calls.get(frame.id)?.receive(frame);
  }

  heard(): void {
    this._silentBeats = 0;
  }

  drained(): void {
    this.turns.wake();
  }

  isOpen(id: number): boolean {
    return this.calls.has(id);
  }

  unsendable(id: number, cause: unknown): void {
    const call = this.calls.get(id);
    call?.fail(
      codedError('UNSENDABLE', `${call.route}: a value cannot be sent: ${recordOf(cause).message}`, {
        cause,
      }),
    );
  }

  refuse(id: number, code: number, reason: string): void {
    const call = this.calls.get(id);
    const name = codeNames[code];
    // Those two codes promise that the method has not run.
    if (call) call.fail(codedError(name, reason), ErrorCode.Canceled);
    else this.sendError(id, { message: reason, code: name }, code);
  }

  broken(error: unknown): void {
    const code = error instanceof ProtocolError ? error.code : ErrorCode.ConnectionError;
    this.close(recordOf(error).message, code, error);
  }

  lost(reason: string, cause?: unknown): void {
    this._end(cause === undefined ? reason : `${reason}: ${recordOf(cause).message}`, cause);
  }

  /** Counts beats, and not the time: when this thread has been busy or asleep, the peer's answer may just be unread. */
  protected keepAlive(lifetime: number): void {
    let stop: () => void;
    const wait = (): void => void (stop = after(Math.max(lifetime / beatsPerLifetime, 10), beat));
    const beat = (): void => {
      if (this.link.seesDeath && this.settings.keepalive === undefined) return;
      if (this._silentBeats++ === beatsPerLifetime) return this.close(this.silenceReason(lifetime));
      wait();
      this.send({ kind: 'keepalive', respond: true });
    };
    wait();
    this.lifetime.add(() => stop());
  }

  protected silenceReason(lifetime: number): string {
    return `the peer has been silent for ${lifetime} ms`;
  }

  private _closedByPeer({ code, error }: ErrorFrame): void {
    if (code !== ErrorCode.ConnectionClose)
      return this.lost(`the peer closed the connection: ${error.message}`);
    this.draining = true;
    this._closeIfDrained();
  }

  private _closeIfDrained(): void {
    if (this.calls.size === 0) this.lost('the peer closed the connection');
  }

  private _end(reason: string, cause: unknown, sayGoodbye?: () => void): void {
    if (this.failure) return;
    const failure = (this.failure = new DisconnectedError(
      reason,
      cause === undefined ? undefined : { cause },
    ));
    sayGoodbye?.();
    this.link.close();
    for (const call of this.calls.values()) call.fail(failure);
    this.lifetime.unsubscribe();
  }
}
