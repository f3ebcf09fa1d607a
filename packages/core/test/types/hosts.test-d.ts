import { createReadStream } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { Readable } from 'node:stream';
import * as w from '@weirx/core';
import { expectTypeOf, test } from 'vitest';

test('files, sockets and requests give what may be taken for bytes or for text', () => {
  type Chunks = w.Observable<Buffer & string>;
  expectTypeOf(w.from(createReadStream('file'))).toEqualTypeOf<Chunks>();
  expectTypeOf(w.from({} as Socket)).toEqualTypeOf<Chunks>();
  expectTypeOf(w.from({} as IncomingMessage)).toEqualTypeOf<Chunks>();
  expectTypeOf(w.defer(() => createReadStream('file'))).toEqualTypeOf<Chunks>();
  expectTypeOf(w.of('file').pipe(w.concatMap((name) => createReadStream(name)))).toEqualTypeOf<Chunks>();
});

test('whoever knows which may say so', () => {
  expectTypeOf(w.from<string>(createReadStream('file', 'utf8'))).toEqualTypeOf<w.Observable<string>>();
  void (w.from(createReadStream('file')) satisfies w.Observable<Buffer>);
  // @ts-expect-error
  w.from<number>(createReadStream('file'));
});

test('a stream that may be in object mode, and a value typed any, are as Node and TypeScript have them', () => {
  expectTypeOf(w.from(Readable.from([1]))).toEqualTypeOf<w.Observable<any>>();
  expectTypeOf(w.from({} as any)).toEqualTypeOf<w.Observable<unknown>>();
});

test('takeUntil takes a signal', () => {
  expectTypeOf(w.of(1).pipe(w.takeUntil(AbortSignal.abort()))).toEqualTypeOf<w.Observable<number>>();
});

test("the platform's observable keeps the type of the values", () => {
  const platform = w.toPlatformObservable(w.of(1)).map((n) => n.toFixed());
  expectTypeOf(platform.toArray()).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(w.from(platform)).toEqualTypeOf<w.Observable<string>>();
});
