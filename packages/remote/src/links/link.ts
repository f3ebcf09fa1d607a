import type { Frame } from './frames.js';

/** Carries frames in order, over a socket or a port. */
export interface Link {
  /** Whether values should wait, since the peer is not reading those that it has been sent. */
  readonly congested: boolean;
  /** Whether the link would learn of its peer's death by itself, so that silence means only that the peer is busy. */
  readonly seesDeath: boolean;
  start(owner: LinkOwner): void;
  send(frame: Frame): void;
  /** Copies the values sent so far, if it has not, so that later changes to them do not cross. */
  seal(): void;
  /** Drops whatever has arrived of a message for a stream that is over. */
  forget(id: number): void;
  /** Sends what it holds, and lets go of the endpoint. */
  close(): void;
}

/** What a link tells its connection. */
export interface LinkOwner {
  /** May throw a `ProtocolError`. */
  receive(frame: Frame): void;
  /** The peer has shown a sign of life. */
  heard(): void;
  drained(): void;
  isOpen(id: number): boolean;
  /** A value of this stream could not be sent, nor was any after it. */
  unsendable(id: number, cause: unknown): void;
  /** A request or a value has arrived that cannot be taken. The other streams are not affected. */
  refuse(id: number, code: number, reason: string): void;
  /** Reading has thrown. */
  broken(error: unknown): void;
  lost(reason: string, cause?: unknown): void;
}
