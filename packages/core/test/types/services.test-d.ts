import { TransformStream as NodeTransformStream } from 'node:stream/web';
import { createGunzip } from 'node:zlib';
import { backoff, batch, limiter, mapAsync, type Observable, of, through } from '@weirx/core';
import { expectTypeOf, test } from 'vitest';

test('through takes its types from a web transform, and is told those of a Node one', () => {
  const bytes = of(new Uint8Array(1));
  const text = bytes.pipe(
    through(() => new DecompressionStream('gzip')),
    through(() => new TextDecoderStream()),
  );
  expectTypeOf(text).toEqualTypeOf<Observable<string>>();
  expectTypeOf(text.pipe(through(() => new NodeTransformStream<string, number>()))).toEqualTypeOf<
    Observable<number>
  >();
  expectTypeOf(bytes.pipe(through<Uint8Array, Buffer>(() => createGunzip()))).toEqualTypeOf<
    Observable<Buffer>
  >();
  // @ts-expect-error It takes bytes.
  of(1).pipe(through(() => new TextDecoderStream()));
});

test("mapAsync's and batch's callbacks know the values", () => {
  const lengths = of('a').pipe(
    mapAsync(async (text, { attempt }) => text.length + attempt, {
      limiter: limiter(),
      retry: { delay: backoff() },
      onFailure: (_, value) => expectTypeOf(value).toEqualTypeOf<string>(),
    }),
    batch(2, { onDiscard: (value) => expectTypeOf(value).toEqualTypeOf<number>() }),
  );
  expectTypeOf(lengths).toEqualTypeOf<Observable<number[]>>();
});

test("a limiter's run has the type of its work", () => {
  expectTypeOf(limiter().run(async () => 1)).toEqualTypeOf<Promise<number>>();
});
