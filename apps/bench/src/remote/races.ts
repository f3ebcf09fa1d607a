import { tcpCalls, tcpStreams } from './tcp-ways.js';
import type { Way } from './way.js';
import { workerWays } from './worker-ways.js';

/** In each, the first way is the one that the others are compared with. */
export const races: Record<string, Record<string, Way<any, any>>> = {
  'from a worker': workerWays,
  'a stream over TCP': tcpStreams,
  'a call at a time over TCP': tcpCalls,
};
