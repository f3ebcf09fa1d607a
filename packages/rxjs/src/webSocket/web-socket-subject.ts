import * as core from '@weirx/core';
import { withInputs } from '@weirx/core/engine';
import { callable } from '../classes/callable.js';
import type { Observable } from '../declared/observable.js';
import { AnonymousSubject, ReplaySubject, Subject } from '../declared/subjects.js';
import type { Subscriber } from '../declared/subscriber.js';
import type * as declared from '../declared/web-socket.js';
import type { NextObserver, Observer, Operator, TeardownLogic } from '../types.js';

export interface WebSocketSubjectConfig<T> {
  url: string;
  protocol?: string | string[];
  /** @deprecated It has no effect. Use `deserializer`. */
  resultSelector?: (event: MessageEvent) => T;
  /** By default `JSON.stringify`. */
  serializer?: (value: T) => string | ArrayBuffer | Blob | ArrayBufferView;
  /** By default `JSON.parse` of the event's data. */
  deserializer?: (event: MessageEvent) => T;
  openObserver?: NextObserver<Event>;
  closeObserver?: NextObserver<CloseEvent>;
  /** Told just before `complete` or `error` closes the socket. */
  closingObserver?: NextObserver<void>;
  /** By default the global `WebSocket`. */
  WebSocketCtor?: new (url: string, protocols?: string | string[]) => WebSocket;
  binaryType?: 'blob' | 'arraybuffer';
}

const connecting = 0;
const open = 1;

const noCloseCode =
  'WebSocketSubject.error must be called with an object with an error code, and an optional reason: ' +
  '{ code: number, reason: string }';

export class SocketSubject<T> extends AnonymousSubject<T> {
  private _config!: WebSocketSubjectConfig<T>;
  private _socket: WebSocket | null = null;
  /** What the current socket's messages go to. */
  private _output = new Subject<T>();

  constructor(
    urlConfigOrSource: string | WebSocketSubjectConfig<T> | Observable<T>,
    destination?: Observer<T>,
  ) {
    super();
    if (urlConfigOrSource instanceof core.Observable) {
      this.destination = destination;
      this.source = urlConfigOrSource;
      return;
    }
    this._config = {
      url: '',
      deserializer: (event) => JSON.parse(event.data),
      serializer: (value) => JSON.stringify(value),
      ...(typeof urlConfigOrSource === 'string' ? { url: urlConfigOrSource } : (urlConfigOrSource as object)),
    };
    if (!(this._config.WebSocketCtor ||= WebSocket)) throw new Error('no WebSocket constructor can be found');
    // It keeps what is sent before the socket is open.
    this.destination = new ReplaySubject();
    // Until it has a socket, subscribing opens one.
    withInputs(this, () => (this.source ? [this.source] : this._socket ? [this._output] : []));
  }

  override lift<R>(operator: Operator<T, R>): declared.WebSocketSubject<R> {
    const lifted = new SocketSubject<any>(this._config ?? this, this.destination);
    lifted.source = this;
    lifted.operator = operator;
    return lifted;
  }

  /** The messages that pass `messageFilter`, with a message to the server at each subscription and at its end. */
  multiplex(subMsg: () => any, unsubMsg: () => any, messageFilter: (value: T) => boolean): Observable<T> {
    return new core.Observable((subscriber) => {
      const announce = (message: () => any): void => {
        try {
          this.next(message());
        } catch (error) {
          subscriber.error(error);
        }
      };
      announce(subMsg);
      // Not a branch, which would end first and so close the socket before the farewell is sent.
      const messages = core
        .filter<T>((value) => messageFilter(value))(this.asObservable())
        .subscribe({
          next: (value) => subscriber.next(value),
          error: (error) => subscriber.error(error),
          complete: () => subscriber.complete(),
        });
      return () => {
        announce(unsubMsg);
        messages.unsubscribe();
      };
    });
  }

  override unsubscribe(): void {
    this._hangUp();
    super.unsubscribe();
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    if (this.source) return this.source.subscribe(subscriber);
    if (!this._socket) this._connectSocket();
    this._output.subscribe(subscriber);
    return () => {
      if (!this._output.observed) this._hangUp();
    };
  }

  private _hangUp(): void {
    const state = this._socket?.readyState;
    if (state === connecting || state === open) this._socket!.close();
    this._resetState();
  }

  /** A socket that was given up may still be heard from, when another has taken its place. */
  private _forget(socket: WebSocket): void {
    if (socket === this._socket) this._resetState();
  }

  private _resetState(): void {
    this._socket = null;
    if (!this.source) this.destination = new ReplaySubject();
    this._output = new Subject();
  }

  private _connectSocket(): void {
    const { WebSocketCtor, url, protocol, binaryType } = this._config;
    const output = this._output;
    let socket: WebSocket;
    try {
      socket = this._socket = protocol ? new WebSocketCtor!(url, protocol) : new WebSocketCtor!(url);
      if (binaryType) socket.binaryType = binaryType;
    } catch (error) {
      return output.error(error);
    }

    socket.onopen = (event) => {
      if (socket !== this._socket) return socket.close();
      this._config.openObserver?.next(event);
      if (socket !== this._socket) return;
      const waiting = this.destination;
      this.destination = this._sender(socket, output);
      if (waiting instanceof ReplaySubject) waiting.subscribe(this.destination);
    };
    socket.onerror = (event) => {
      this._forget(socket);
      output.error(event);
    };
    socket.onclose = (event) => {
      this._forget(socket);
      this._config.closeObserver?.next(event);
      if (event.wasClean) output.complete();
      else output.error(event);
    };
    socket.onmessage = (event) => {
      const { deserializer } = this._config;
      try {
        output.next(deserializer!(event));
      } catch (error) {
        output.error(error);
      }
    };
  }

  /** What this subject's own signals go to while `socket` is open. */
  private _sender(socket: WebSocket, output: Observer<T>): Subscriber<T> {
    const { serializer, closingObserver } = this._config;
    const closeBy = (close: () => void): void => {
      closingObserver?.next(undefined);
      close();
      this._forget(socket);
    };
    return new core.Subscriber<T>({
      next: (value) => {
        try {
          if (socket.readyState === open) socket.send(serializer!(value) as string);
        } catch (error) {
          this.destination!.error(error);
        }
      },
      error: (error) =>
        closeBy(() =>
          error?.code ? socket.close(error.code, error.reason) : output.error(new TypeError(noCloseCode)),
        ),
      complete: () => closeBy(() => socket.close()),
    });
  }
}

export const WebSocketSubject: typeof declared.WebSocketSubject = /* @__PURE__ */ callable(SocketSubject, {
  named: (construct) =>
    function WebSocketSubject(...args) {
      return construct(this, new.target, args);
    },
});

/** Makes a `WebSocketSubject`. It connects with its first subscriber. */
export function webSocket<T>(
  urlConfigOrSource: string | WebSocketSubjectConfig<T>,
): declared.WebSocketSubject<T> {
  return new SocketSubject(urlConfigOrSource);
}
