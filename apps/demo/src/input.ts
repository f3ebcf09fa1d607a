import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { defer, finalize, from, noop, type Observable, tap } from '@weirx/core';

/** The bytes of a file, or of standard input for `-`, unzipped if need be. They are read only as fast as used. */
export function readLog(file: string, onRead: (size: number) => void = noop): Observable<Uint8Array> {
  return defer(() => {
    const stream = file === '-' ? process.stdin : createReadStream(file);
    const chunks = from<AsyncIterable<Uint8Array>>(stream).pipe(tap((chunk) => onRead(chunk.length)));
    return from(unzipped(chunks[Symbol.asyncIterator]())).pipe(finalize(() => stream.destroy()));
  });
}

/** Knows gzip by its first two bytes, since a pipe has no name and a name can be wrong. */
export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

async function* unzipped(chunks: AsyncIterableIterator<Uint8Array>): AsyncGenerator<Uint8Array> {
  let head = Buffer.alloc(0);
  for (let next; head.length < 2 && !(next = await chunks.next()).done;) {
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* chunks;
  }
  yield* isGzip(head) ? pipeline(whole, createGunzip(), noop) : whole();
}
