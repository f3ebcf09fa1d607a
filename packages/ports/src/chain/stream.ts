/// <reference lib="esnext.disposable" preserve="true" />
/* oxlint-disable typescript/no-unsafe-declaration-merging -- the interop key is only known at run time */
import type { InteropObservable, Observable } from '@weirx/core';
import { interopKey, offerInterop, toStream } from '@weirx/core/engine';
import type { Source } from './types/kind.js';

export interface Stream<T> extends InteropObservable<T> {}

/**
 * What the streams of every dialect are: a face on one of the engine's. It is no subclass, because each dialect
 * has a `subscribe` of its own. The engine's `from` reaches past the face, so cancellation, the gate and the
 * scheduler cross in both directions.
 */
export class Stream<T> implements AsyncIterable<T> {
  /** @internal */
  readonly _engine: Observable<T>;

  constructor(source: Source<T>) {
    this._engine = engineStream(source, 'Observable', 'source');
  }

  /** `for await` asks for one value at a time, so a source that can wait produces nothing ahead of the loop. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return this._engine[Symbol.asyncIterator]();
  }

  /** @internal */
  [interopKey as typeof Symbol.species](): Observable<T> {
    return this._engine;
  }
}

offerInterop(Stream.prototype);

/** The engine's stream for any input. A face is taken off, not wrapped, so steps fuse across dialects. */
export function engineStream<T>(input: Source<T>, name: string, what?: string): Observable<T> {
  return input instanceof Stream ? input._engine : toStream(input, name, what);
}
