// What a tracer may read of the engine. Nothing here has an effect.
import { FanOutGate } from '../flow-control/fan-out-gate.js';
import type { Gate } from '../flow-control/gate.js';
import { tapeOf } from '../keeping/tapes.js';
import { madeFor } from '../observable/hot.js';
import type { Observable } from '../observable/observable.js';
import type { Subscriber } from '../protocol/subscriber.js';

/** The subscriber of which this one is a `branch`. */
export function consumerOf(subscriber: Subscriber<any>): Subscriber<any> | null {
  return subscriber._down;
}

/** For one that is no branch, such as the recorder of a tape: the subscriber on whose behalf it listens. */
export function principalOf(subscriber: Subscriber<any>): Subscriber<any> | undefined {
  return madeFor.get(subscriber);
}

/** The subject that `subscriber` would get in place of a hot stream, whose values have been kept for it. */
export function twinOf(stream: Observable<any>, subscriber: Subscriber<any>): Observable<any> | undefined {
  return tapeOf(stream, subscriber)?.tracks.get(stream)!.twin;
}

/** The function that a stream was constructed with. */
export function producerOf(stream: Observable<any>): ((subscriber: Subscriber<any>) => unknown) | undefined {
  const producer = stream._producer as (Observable<any>['_producer'] & { wraps?: never }) | undefined;
  // A dialect may have put a function of its own around it.
  return producer?.wraps ?? producer;
}

/** Whether a pause of `gate` is one of `subscriber`'s. */
export function obeys(subscriber: Subscriber<any>, gate: Gate): boolean {
  return subscriber.gate?._obeys(gate) ?? false;
}

/** The gates whose pauses a shared source heeds. Any other gate has none. */
export function membersOf(gate: Gate): (Gate | null)[] {
  return gate instanceof FanOutGate ? [...gate['_watches'].keys()] : [];
}

/** `gate.paused`, for a gate that may be missing. */
export function looksPaused(gate: Gate | null): boolean {
  return gate !== null && gate.paused;
}
