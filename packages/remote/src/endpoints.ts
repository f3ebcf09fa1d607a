// The shapes of what `wrap` and `expose` take. They name no type of Node's or of the DOM's, so that either may be absent.
import { expected } from '@weirx/core/engine';

type Listener = (event: any) => void;

/** A browser's `Worker`, a worker's `self`, or a `MessagePort`. */
export interface WebPortLike {
  postMessage(message: any, transfer: any): void;
  addEventListener(type: any, listener: Listener): void;
  removeEventListener(type: any, listener: Listener): void;
}

/** Node's `Worker`, `parentPort` or `MessagePort`. */
export interface NodePortLike {
  postMessage(message: any, transfer: any): void;
  on(event: string, listener: Listener): unknown;
  off(event: string, listener: Listener): unknown;
}

/** A forked child, or its `process`. */
export interface ProcessLike {
  readonly connected: boolean;
  send?(message: any, callback: (error: Error | null) => void): unknown;
  on(event: string, listener: Listener): unknown;
  off(event: string, listener: Listener): unknown;
}

/** A `net.Socket`, a `tls.TLSSocket`, or any other `Duplex` of bytes. */
export interface ByteStreamLike {
  readonly destroyed: boolean;
  readonly readableEnded?: boolean;
  readonly connecting?: boolean;
  write(chunk: Uint8Array): boolean;
  on(event: string, listener: Listener): unknown;
  pause(): unknown;
  resume(): unknown;
  end(): unknown;
  destroy(): unknown;
  setNoDelay?(noDelay: boolean): unknown;
}

/** The browser's `WebSocket`, or that of `ws`. */
export interface WebSocketLike {
  readonly readyState: number;
  readonly bufferedAmount: number;
  binaryType: string;
  send(data: any): void;
  close(code?: number): void;
  terminate?(): void;
  pause?(): void;
  resume?(): void;
  addEventListener(type: any, listener: Listener): void;
}

/** One end of a link: a worker, a port, a forked child or its `process`, a byte stream, or a WebSocket. */
export type Endpoint = WebPortLike | NodePortLike | ProcessLike | ByteStreamLike | WebSocketLike;

export type EndpointKind = 'web port' | 'node port' | 'process' | 'byte stream' | 'websocket';

export function kindOf(name: string, endpoint: any): EndpointKind {
  const has = (...methods: string[]): boolean =>
    methods.every((method) => typeof endpoint?.[method] === 'function');
  // Any page may post to a window.
  if (endpoint && endpoint.window === endpoint && has('postMessage', 'open'))
    throw new TypeError(
      `${name}: a window is no endpoint; send it one port of a MessageChannel, and use the other`,
    );
  if (has('postMessage', 'on', 'off')) return 'node port';
  if (has('postMessage', 'addEventListener')) return 'web port';
  if (has('send', 'addEventListener', 'close')) return 'websocket';
  if (has('write', 'on', 'resume')) return 'byte stream';
  if (has('send', 'on', 'off')) return 'process';
  if (has('kill', 'on'))
    throw new TypeError(`${name}: this process has no channel for messages; start it with fork`);
  throw expected(name, 'endpoint', 'a worker, a port, a forked process, a socket or a WebSocket', endpoint);
}

export function isSocket(kind: EndpointKind): boolean {
  return kind === 'byte stream' || kind === 'websocket';
}

const claimed = /* @__PURE__ */ new WeakSet<object>();

/** Two servers on one port would both answer, and a socket carries one connection. Returns the function that frees it. */
export function claim(name: string, endpoint: object, kind: EndpointKind): () => void {
  if (claimed.has(endpoint))
    throw new Error(
      isSocket(kind)
        ? `${name}: this socket is in use; it carries one service, in one direction`
        : `${name}: this endpoint has a service already; put all the methods in one`,
    );
  claimed.add(endpoint);
  return () => void claimed.delete(endpoint);
}
