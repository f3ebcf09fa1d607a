import { basename } from 'node:path';
import { type Hit, parseDetails } from '../hit.js';
import type { Line } from '../line.js';
import { clipped } from './views.js';

export interface Row {
  id: number;
  log: string;
  time: number;
  status: number;
  request: string;
  bytes: number;
  /** Its address and its user agent. */
  client: string;
}

const rowsShown = 50;

/** The latest requests, in a ring. */
export class RecentLines {
  private readonly ring: { log: string; text: string; hit: Hit }[] = [];
  private count = 0;

  constructor(private readonly capacity: number) {}

  add({ log, text, hit }: Line): void {
    if (hit) this.ring[this.count++ % this.capacity] = { log, text, hit };
  }

  /** The newest of those whose line has every word of `filter`, in any case. A word such as `404` or `5xx` is a status. */
  matching(filter: string): Row[] {
    const tests = filter.toLowerCase().split(/\s+/).map(testFor);
    const rows: Row[] = [];
    for (let id = this.count - 1; id >= this.count - this.ring.length && rows.length < rowsShown; id--) {
      const { log, text, hit } = this.ring[id % this.capacity];
      const searched = text.toLowerCase();
      if (!tests.every((passes) => passes(searched, hit))) continue;
      const { address, request, agent } = parseDetails(text);
      const { time, status, bytes } = hit;
      rows.push({
        id,
        log: clipped(basename(log)),
        time,
        status,
        request: clipped(request),
        bytes: Number(bytes),
        client: clipped(`${address} ${agent}`),
      });
    }
    return rows;
  }
}

function testFor(word: string): (text: string, hit: Hit) => boolean {
  if (!/^[1-5](\d\d|xx)$/.test(word)) return (text) => text.includes(word);
  return (_, { status }) => String(status).startsWith(word.replace('xx', ''));
}
