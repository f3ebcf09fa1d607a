import { toStream } from '../inputs/to-stream.js';
import type { Observable } from '../observable/observable.js';
import type { Scheduler } from '../protocol/scheduler.js';
import { type Demand, demandFor } from './demand.js';

/**
 * Makes a web stream of a stream. It subscribes at the first read, and cancelling unsubscribes. That waits for pending
 * cleanup and rejects if it fails, and closes a file or the like that has not been read yet.
 *
 * Flow: asks for one value for each read.
 */
export function toReadableStream<T>(
  input: Observable<T>,
  options?: { scheduler?: Scheduler },
): ReadableStream<T> {
  const source = toStream(input, 'toReadableStream', 'source');
  let demand: Demand;
  // `pull` may be called again before it has been answered.
  let asked = false;
  return new ReadableStream<T>(
    {
      start(controller) {
        demand = demandFor('toReadableStream', source, {
          next: (value) => {
            asked = false;
            controller.enqueue(value);
          },
          error: (error) => controller.error(error),
          complete: () => controller.close(),
        });
      },
      pull() {
        if (asked) return;
        asked = true;
        demand.request(1);
        demand.start(options?.scheduler);
      },
      cancel: () =>
        new Promise((resolve, reject) =>
          demand.leave((failure) => (failure ? reject(failure.error) : resolve())),
        ),
    },
    // A web stream throws its queue away when it fails, so values must wait on our side.
    { highWaterMark: 0 },
  );
}
