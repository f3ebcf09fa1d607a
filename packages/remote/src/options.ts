import { checkPositive, checkSize, expected } from '@weirx/core/engine';

export interface WrapOptions {
  /** How many values of each stream the peer may send ahead of their consumer: 256 by default. */
  credit?: number;
  /**
   * How long the peer may be silent before it is taken for dead, in milliseconds. For `wrap` it is 30,000 by default, and
   * `expose` goes by what its client asks for. A peer whose death the host would report may by default be busy for any time.
   */
  keepalive?: number;
  /** On a socket, the most bytes that one request or value may have, with all its fragments: 64 MiB by default. */
  maxMessageSize?: number;
}

export interface ExposeOptions extends WrapOptions {
  /** How many calls a connection may have open: by default 16,384 on a socket, and any number on a port. */
  maxStreams?: number;
  /** On a socket, the most bytes of a client's values that may wait for the methods to read them: 512 MiB by default. */
  maxWaitingBytes?: number;
  /** On a socket, how long a client may take to send its first frame, in milliseconds: 10,000 by default. */
  setupTimeout?: number;
}

export type Settings = Required<Omit<ExposeOptions, 'keepalive'>> & Pick<ExposeOptions, 'keepalive'>;

export const defaultKeepalive = 30_000;

/** Credit lets values wait at the consumer, so it has the limit of any other queue. */
export const queueLimit = 1_048_576;

export function settingsFrom(name: string, options: ExposeOptions = {}, onSocket = true): Settings {
  if (typeof options !== 'object' || options === null) throw expected(name, 'options', 'an object', options);
  const {
    credit = 256,
    keepalive,
    maxMessageSize = 64 * 2 ** 20,
    maxStreams = onSocket ? 16_384 : Infinity,
    maxWaitingBytes = 512 * 2 ** 20,
    setupTimeout = 10_000,
  } = options;
  const sizes = { credit, maxMessageSize, maxStreams, maxWaitingBytes };
  for (const [what, size] of Object.entries(sizes)) checkSize(name, what, size);
  if (credit > queueLimit) throw expected(name, 'credit', `at most ${queueLimit}`, credit, RangeError);
  if (keepalive !== undefined) checkPositive(name, 'keepalive', keepalive);
  checkPositive(name, 'setupTimeout', setupTimeout);
  return { ...sizes, keepalive, setupTimeout };
}
