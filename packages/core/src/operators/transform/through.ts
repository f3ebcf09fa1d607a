import { checkFunction } from '../../checks/arguments.js';
import { ContextGate } from '../../flow-control/async-context.js';
import { ContextBacklog } from '../../flow-control/context-backlog.js';
import { isEviction } from '../../flow-control/eviction.js';
import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import { holdError } from '../../protocol/pending-cleanup.js';
import type { Operator } from '../../protocol/types.js';
import { runLater } from '../../time/tasks.js';
import { Relay } from '../flow/relay.js';
import { type DuplexLike, endsOf, type WebTransformLike } from './transform-ends.js';

/**
 * Writes the values to a Node `Duplex` or a web `TransformStream`, and emits what comes out. `create` makes a new one for
 * each subscription, which is destroyed when that ends.
 *
 * The source's completion ends the transform, which may then fail, as gunzip does over a file that was cut. At the source's
 * error it is not ended, and so flushes no half record: what it has made comes out, and then the error.
 *
 *     -a---b----|     through(() => createGunzip())
 *     --xy--z----|
 *
 * Flow: reads the transform only while not paused, and pauses the source while the transform is full.
 */
export function through<T, R>(create: () => WebTransformLike<T, AsyncIterable<R>>): Operator<T, R>;
export function through<T, R>(create: () => WebTransformLike<T, ReadableStream<R>>): Operator<T, R>;
export function through<T, R = any>(create: () => DuplexLike<R>): Operator<T, R>;
export function through(create: () => unknown): Operator<unknown> {
  checkFunction('through', 'create', create);
  return operator((source, down) => {
    const gate = new ContextGate();
    /** The source's error or a write's, which waits behind the output. */
    let failure: { error: unknown; raise(): void } | undefined;
    let sourceFailed = false;
    let emitted = 0;

    // Neither kind of stream tells when its output has run dry, but one that has any gives it within a task.
    const failOnceDry = (): void => {
      const before = emitted;
      const check = (): void => (emitted === before && !down.paused ? failure!.raise() : failOnceDry());
      down.whenReady(() => runLater(down, down.scheduler, check));
    };
    const fail = (error: unknown): void => {
      if (failure) return;
      failure = { error, raise: holdError(down, error) };
      if (!ends.isBusy()) failOnceDry();
    };
    const ends = endsOf(create(), {
      drained: () => (failure ? failOnceDry() : gate.resume()),
      refused: (error) => (failure ? failOnceDry() : fail(error)),
    });
    down.add(() => ends.abort(failure?.error));

    down.listen(toStream(ends.output, 'through', "the factory's result"), {
      next: (value) => {
        emitted++;
        down.next(value);
      },
      error: (error) => (sourceFailed ? failure!.raise() : down.error(error)),
      // A web transform that ends its output early refuses the writes that follow, which is no failure.
      complete: () => (sourceFailed ? failure!.raise() : down.complete()),
    });

    const writer = down.branch({
      gate,
      next: (value) => ends.write(value) || gate.pause(),
      error: (error) => {
        if (isEviction(error)) return down.error(error);
        sourceFailed = !failure;
        fail(error);
      },
      complete: () => ends.end(),
    });
    new Relay(writer, new ContextBacklog('through', { prefetch: 1 }, writer)).feedFrom(source);
  });
}
