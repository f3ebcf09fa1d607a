import { Demand } from '../kernel/demand.js';
import type { Observable } from '../kernel/observable.js';
import { toStream } from '../sources/from.js';
import type { Scheduler } from '../time/scheduler.js';

/**
 * Makes a web stream of a stream. It subscribes at the first read, and cancelling unsubscribes.
 *
 * Flow: asks for one value for each read.
 */
export function toReadableStream<T>(
  input: Observable<T>,
  options?: { scheduler?: Scheduler },
): ReadableStream<T> {
  const source = toStream(input, 'toReadableStream', 'source');
  let demand: Demand<T>;
  return new ReadableStream<T>(
    {
      start(controller) {
        demand = new Demand('toReadableStream', {
          next: (value) => controller.enqueue(value),
          error: (error) => controller.error(error),
          complete: () => controller.close(),
        });
      },
      pull() {
        demand.requestUpTo(1);
        demand.start(source, options?.scheduler);
      },
      cancel: () => demand.cancel(),
    },
    // A web stream throws its queue away when it fails, so values must wait on our side.
    { highWaterMark: 0 },
  );
}
