import { createReadStream, statSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { getSystemErrorMap } from 'node:util';
import { createGunzip } from 'node:zlib';
import { defer, finalize, from, noop, type Observable, tap } from '@weirx/core';
import { progressLine } from './progress.js';

/** The bytes of a file, or of standard input for `-`, unzipped if need be. They are read only as fast as used. */
export function readLog(file: string, showProgress: boolean): Observable<Uint8Array> {
  return defer(() => {
    const size = file === '-' ? 0 : statSync(file).size;
    const stream = file === '-' ? process.stdin : createReadStream(file);
    const progress = showProgress ? progressLine(size) : undefined;
    const chunks = from<AsyncIterable<Uint8Array>>(stream).pipe(tap((chunk) => progress?.next(chunk.length)));
    return from(unzipped(chunks[Symbol.asyncIterator]())).pipe(
      finalize(() => {
        progress?.complete();
        stream.destroy();
      }),
    );
  });
}

/** Knows gzip by its first two bytes, since a pipe has no name and a name can be wrong. */
async function* unzipped(chunks: AsyncIterableIterator<Uint8Array>): AsyncGenerator<Uint8Array> {
  let head = Buffer.alloc(0);
  for (let next; head.length < 2 && !(next = await chunks.next()).done;) {
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* chunks;
  }
  yield* head[0] === 0x1f && head[1] === 0x8b ? pipeline(whole, createGunzip(), noop) : whole();
}

/** Why reading or writing failed, in a user's words. */
export function explain({ code, errno, message }: NodeJS.ErrnoException): string {
  if (code === 'EISDIR') return 'it is a directory';
  if (code === 'Z_BUF_ERROR') return 'its gzip data is cut short';
  if (code?.startsWith('Z_')) return 'its gzip data is damaged';
  // The rest of what `lines` says is advice for a programmer.
  return getSystemErrorMap().get(errno!)?.[1] ?? message.replace(/^lines: (.*);.*/, '$1');
}
