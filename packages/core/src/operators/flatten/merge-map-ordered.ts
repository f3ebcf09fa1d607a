import { checkFunction } from '../../checks/arguments.js';
import { Queue } from '../../collections/queue.js';
import { ContextBacklog } from '../../flow-control/context-backlog.js';
import { refusesMore } from '../../flow-control/overflow.js';
import { capacityFor, type Uninferred } from '../../flow-control/queueing.js';
import { turnsFor, yieldTurn } from '../../flow-control/turns.js';
import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import { noop } from '../../observable/pipe.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../protocol/types.js';
import { type ConcurrencyOptions, limitsOf } from './merger.js';

/** One inner stream, and its values while it is not the oldest. */
interface Lane<R> {
  backlog: ContextBacklog<R>;
  done: boolean;
}

/**
 * Like `mergeMap`, but the results come in the order of the input: those of a later stream wait until the
 * earlier ones have completed. An error does not wait.
 *
 *     -a-b-c-------|    a takes 7, b and c take 2
 *     --------(abc)|
 *
 * Flow: passes a pause on to the source and every inner stream. It pauses the source while `prefetch`
 * values wait to start or to be delivered, and an inner stream that is `prefetch` values ahead of its turn.
 */
export function mergeMapOrdered<T, O extends ObservableInput<any>>(
  project: (value: T, index: number) => O,
  concurrency?: number | ConcurrencyOptions<Uninferred<T>>,
): Operator<T, ObservedValueOf<O>> {
  const name = 'mergeMapOrdered';
  checkFunction(name, 'project', project);
  const [limit, queueing] = limitsOf(name, concurrency);
  const { prefetch } = queueing;
  // A stream that was paused from its start would not run beside the others.
  const laneQueueing = { prefetch: Math.max(prefetch, 1) };
  return operator((source, down) => {
    const inputs = new ContextBacklog<T>(name, queueing, down);
    const lanes = new Queue<Lane<ObservedValueOf<O>>>();
    let running = 0;
    let index = 0;
    let sourceDone = false;
    let busy = false;
    let yielding = false;
    const askForTurn = turnsFor(down, () => advance());

    const emit = (result: ObservedValueOf<O>): void => down.next(result);
    const start = (value: T): void => {
      const lane: Lane<ObservedValueOf<O>> = {
        backlog: new ContextBacklog(name, laneQueueing, down),
        done: false,
      };
      lanes.push(lane);
      running++;
      down.listen(toStream(project(value, index++), name), {
        gate: lane.backlog.gate,
        next: (result) => {
          if (lanes.at(0) === lane && lane.backlog.values.size === 0) down.next(result);
          else lane.backlog.push(result);
        },
        complete: noop,
        finalize: () => {
          lane.done = true;
          running--;
          yielding ||= inputs.values.size > 0 && yieldTurn(down, goOn) !== null;
          advance();
        },
        awaitsCleanup: true,
      });
    };

    /** Does one thing that is due, and says whether there was any. */
    const advanceOnce = (): boolean => {
      const oldest = lanes.size > 0 ? lanes.at(0) : undefined;
      if (oldest?.backlog.values.size && !down.paused) oldest.backlog.values.shiftInto(emit);
      else if (oldest?.done && oldest.backlog.values.size === 0) lanes.shift();
      else if (inputs.values.size > 0 && running < limit && !yielding) inputs.values.shiftInto(start);
      else return false;
      return true;
    };

    const goOn = (): void => {
      yielding = false;
      advance();
    };

    const advance = (): void => {
      if (busy) return;
      busy = true;
      try {
        while (!down.isStopped && advanceOnce());
      } catch (error) {
        down.error(error);
      }
      busy = false;
      if (down.isStopped) return;
      if (lanes.size === 0 && inputs.values.size === 0 && sourceDone) return down.complete();

      const oldest = lanes.size > 0 ? lanes.at(0).backlog : undefined;
      if (!oldest?.values.size) oldest?.refill();
      else askForTurn();
      // Streams that have finished out of turn count as waiting, or a slow first one would let them pile up.
      const waiting = inputs.values.size + lanes.size - running;
      if (waiting < prefetch) inputs.refill();
      else if (refusesMore(name, down, waiting - 1, inputs.gate, capacityFor(prefetch))) return;
      else if (prefetch === 0) inputs.openIf(waiting === 0 && running < limit);
      else inputs.gate!.pause();
    };

    down.listen(source, {
      gate: inputs.gate,
      next: (value) => {
        inputs.push(value);
        advance();
      },
      complete: () => {
        sourceDone = true;
        advance();
      },
    });
  });
}
