import type { Readable as NodeReadable } from 'node:stream';
import { expected } from '../checks/arguments.js';
import { isEviction } from '../flow-control/eviction.js';
import { toStream } from '../inputs/to-stream.js';
import type { Observable } from '../observable/observable.js';
import { noop } from '../observable/pipe.js';
import { releaseErrors } from '../protocol/error-origins.js';
import type { Scheduler } from '../protocol/scheduler.js';
import { type Demand, demandFor } from './demand.js';

export interface NodeStreamOptions {
  /** `true` by default. With `false` the values must be strings or bytes. */
  objectMode?: boolean;
  highWaterMark?: number;
  signal?: AbortSignal;
  scheduler?: Scheduler;
}

/**
 * Makes a Node stream of a stream. It subscribes at the first read, and destroying it unsubscribes. It closes once pending
 * cleanup is over, with the error of that if it has no other. A file or the like that has not been read yet is closed too.
 *
 * Flow: pauses the source while the Node stream's buffer is full.
 */
export function toNodeStream<T>(
  input: Observable<T>,
  { scheduler, objectMode = true, ...options }: NodeStreamOptions = {},
): NodeReadable {
  // An import would keep whatever imports this file out of browsers.
  const { Readable } = process.getBuiltinModule('node:stream');
  const source = toStream(input, 'toNodeStream', 'source');
  let failure: Error | undefined;
  let asked = false;

  const ask = (): void => {
    if (asked) return;
    asked = true;
    demand.request(1);
  };

  // Destroying a Node stream throws its buffer away, so an error waits until that has been read.
  const failIfDrained = (): void => {
    if (failure && (stream.readableLength === 0 || isEviction(failure))) stream.destroy(failure);
  };
  const fail = (error: unknown): void => {
    failure = asError(error);
    demand.leave(noop);
    failIfDrained();
  };
  const demand: Demand = demandFor('toNodeStream', source, {
    next: (value) => {
      asked = false;
      if (value === null)
        return fail(
          expected('toNodeStream', 'a value', 'anything but null, which ends a Node stream', value),
        );
      try {
        if (stream.push(value)) ask();
      } catch (error) {
        stream.destroy(error as Error);
      }
    },
    error: fail,
    complete: () => stream.push(null),
  });

  class Output extends Readable {
    override read(size?: number): unknown {
      // Nothing more is coming, so a reader that waits for a full `size` gets the rest.
      const chunk = super.read(failure && size ? Math.min(size, this.readableLength) : size);
      if (failure) process.nextTick(failIfDrained);
      return chunk;
    }

    override _read(): void {
      ask();
      demand.start(scheduler);
    }

    override _destroy(error: Error | null, done: (error: Error | null) => void): void {
      // An error that waits behind the buffer is dropped with it, unless it is a release's.
      const first = error ?? (releaseErrors.has(failure) ? failure : undefined);
      demand.leave((cleanup) => done(first ?? (cleanup ? asError(cleanup.error) : null)));
    }
  }
  const stream = new Output({ objectMode, ...options });
  return stream;
}

/** Node takes a falsy error for none. */
function asError(error: unknown): Error {
  return (error as Error) || new Error(`toNodeStream: the source failed with ${String(error)}`);
}
