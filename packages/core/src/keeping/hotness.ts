import { Broadcast } from '../observable/broadcast.js';
import { hotKey } from '../observable/hidden-keys.js';
import type { Observable } from '../observable/observable.js';
import { hasInputs, upstreamOf } from '../observable/upstream.js';

/**
 * Whether `stream` is hot just now. For one that gives a newcomer more than its next signals, it returns a new twin: a
 * subject of the same kind, which can stand in for it.
 */
export function hotnessOf(stream: object): boolean | Broadcast<any> {
  const told = (stream as Observable<any>)[hotKey]?.();
  if (typeof told === 'object') return hotnessOf(told);
  // A subclass's `lift` may have made it, as a mere stage after its source.
  if (told || !(stream instanceof Broadcast) || stream.source || stream.isStopped) return told === true;
  const twin = stream['_twin']();
  // A subclass that does more for a new subscriber, such as opening a socket, must not be subscribed early.
  if (stream['_subscribe'] !== twin['_subscribe'] || stream.subscribe !== twin.subscribe) return false;
  return twin.constructor === Broadcast || twin;
}

/** Whether every source of `stream` is hot, so that subscribing to it starts none. */
export function isLive(stream: Observable<any>): boolean {
  return [...upstreamOf([stream], hotnessOf)].every((each) => hotnessOf(each) || hasInputs(each));
}
