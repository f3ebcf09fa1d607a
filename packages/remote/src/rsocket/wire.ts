// The numbers of RSocket 1.0.
import type { RequestFrame } from '../links/frames.js';

export const Type = {
  Setup: 1,
  Lease: 2,
  Keepalive: 3,
  RequestResponse: 4,
  RequestFnf: 5,
  RequestStream: 6,
  RequestChannel: 7,
  RequestN: 8,
  Cancel: 9,
  Payload: 10,
  Error: 11,
  MetadataPush: 12,
  Resume: 13,
  ResumeOk: 14,
} as const;

export const Flag = {
  Ignore: 0x200,
  Metadata: 0x100,
  Follows: 0x80,
  Complete: 0x40,
  Next: 0x20,
  Respond: 0x80,
  Resume: 0x80,
  Lease: 0x40,
} as const;

/** In the order of their types, from `RequestResponse` on. */
export const requestModes: readonly RequestFrame['mode'][] = ['once', 'forget', 'stream', 'channel'];

/** On a byte stream, each frame follows its length. */
export const lengthSize = 3;

/** A stream's id, the type and the flags. */
export const headerSize = 6;

/** What the two ends of a connection have settled by its SETUP. */
export interface Terms {
  /** Whether metadata is a list of entries, or else a route alone. */
  composite: boolean;
  /** Whether the peer is known to read an error's name and code out of its text. */
  readsErrorRecords: boolean;
}
