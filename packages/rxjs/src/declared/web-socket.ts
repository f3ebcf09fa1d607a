import type { SocketSubject } from '../webSocket/web-socket-subject.js';

export * from '../webSocket/web-socket-subject.js';

/** A subject on a WebSocket, which is open for as long as it has subscribers. */
export declare class WebSocketSubject<T> extends SocketSubject<T> {}
