import { ContextBacklog } from '../flow-control/context-backlog.js';
import { isEviction } from '../flow-control/eviction.js';
import { defaultPrefetch } from '../flow-control/queueing.js';
import { toStreams } from '../inputs/input-lists.js';
import { Observable } from '../observable/observable.js';
import { withInputs } from '../observable/upstream.js';
import { Relay } from '../operators/flow/relay.js';
import { holdError } from '../protocol/pending-cleanup.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { ObservableInputTuple } from '../protocol/types.js';
import { EMPTY } from '../sources/empty.js';

/**
 * Like `concat`, but subscribes to all the sources at once, and keeps what each emits until its turn: history and then
 * live events, with no gap between them. An error also waits for its source's turn.
 *
 *     -a---b|
 *     --1-2---3-|
 *     -a---b(12)3|
 *
 * Flow: passes a pause on to every source, emits nothing while paused, and pauses a source that is 256 values ahead.
 */
export function concatEager<A extends readonly unknown[]>(
  ...inputs: [...ObservableInputTuple<A>]
): Observable<A[number]> {
  const sources = toStreams('concatEager', inputs);
  if (sources.length === 0) return EMPTY;
  return withInputs(new Observable((down) => playEagerly(down, sources)), sources);
}

interface Lane {
  relay: Relay<unknown>;
  /** Set once its source has ended and its values have gone. */
  ending?: 'complete' | { raise: () => void };
}

function playEagerly(down: Subscriber<unknown>, sources: Observable<unknown>[]): void {
  const lanes: Lane[] = [];
  /** Whose values may pass: nobody's until all are subscribed. */
  let turn = -1;
  let advancing = false;

  const advance = (): void => {
    if (advancing || turn < 0) return;
    advancing = true;
    for (; turn < lanes.length && !down.isStopped; turn++) {
      const lane = lanes[turn];
      if (!lane.ending) lane.relay.flush();
      if (!lane.ending) break;
      if (lane.ending !== 'complete') lane.ending.raise();
    }
    advancing = false;
    if (turn === lanes.length && !down.isStopped) down.complete();
  };

  for (const [index, source] of sources.entries()) {
    if (down.closed) return;
    const end = (ending: Lane['ending']): void => {
      lanes[index].ending = ending;
      advance();
    };
    const outlet = down.branch({
      error: (error) => (isEviction(error) ? down.error(error) : end({ raise: holdError(down, error) })),
      complete: () => end('complete'),
    });
    // An overflow goes straight to the consumer: it must not wait for a turn that may never come.
    const backlog = new ContextBacklog('concatEager', { prefetch: defaultPrefetch }, down);
    // A source that can wait starts only when the later ones are there to hear what it sets off.
    backlog.gate!.pause();
    lanes.push({ relay: new Relay(outlet, backlog, () => turn === index) });
    lanes[index].relay.feedFrom(source);
  }
  turn = 0;
  advance();
  for (const lane of lanes) if (!lane.ending) lane.relay.flush();
}
