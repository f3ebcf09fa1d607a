// What the two ends say to each other, in RSocket's terms. A socket carries these as its bytes, and a port as they are.
import type { ErrorRecord } from '../errors.js';

export const ErrorCode = {
  InvalidSetup: 1,
  UnsupportedSetup: 2,
  RejectedSetup: 3,
  RejectedResume: 4,
  ConnectionError: 0x101,
  ConnectionClose: 0x102,
  Application: 0x201,
  Rejected: 0x202,
  Canceled: 0x203,
  Invalid: 0x204,
} as const;

/** As an error's `code` shows them. */
export const codeNames: Record<number, string> = {
  [ErrorCode.Rejected]: 'REJECTED',
  [ErrorCode.Canceled]: 'CANCELED',
  [ErrorCode.Invalid]: 'INVALID',
};

/** The largest id, credit or time that a frame can hold. */
export const maxInt31 = 0x7fff_ffff;

/** A keepalive is sent this many times within the silence that is allowed. */
export const beatsPerLifetime = 3;

export interface SetupFrame {
  kind: 'setup';
  /** How long either side may be silent, in milliseconds. */
  lifetime: number;
}

export interface RequestFrame {
  kind: 'request';
  id: number;
  mode: 'once' | 'forget' | 'stream' | 'channel';
  route: string;
  value: unknown;
  credit: number;
  /** For a channel: the method takes the stream alone. */
  streamOnly?: boolean;
  /** For a channel: no value follows. */
  last?: boolean;
}

export interface ValueFrame {
  kind: 'value';
  id: number;
  value: unknown;
  last: boolean;
  /** The bytes that it took on a socket. */
  size?: number;
}

/** With the id 0, it ends the connection. */
export interface ErrorFrame {
  kind: 'error';
  id: number;
  code: number;
  error: ErrorRecord;
}

export type StreamFrame =
  | ValueFrame
  | ErrorFrame
  | { kind: 'complete' | 'cancel'; id: number }
  | { kind: 'credit'; id: number; credit: number };

export type Frame =
  | SetupFrame
  | RequestFrame
  | StreamFrame
  | { kind: 'keepalive'; respond: boolean; data?: Uint8Array };

/** The peer has broken the protocol, and its connection must close. */
export class ProtocolError extends Error {
  override name = 'ProtocolError';

  constructor(
    message: string,
    readonly code: number = ErrorCode.ConnectionError,
  ) {
    super(message);
  }
}
