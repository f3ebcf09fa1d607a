import { hotnessOf } from '../observable/hot.js';
import type { Observable } from '../observable/observable.js';
import { hasInputs, upstreamOf } from '../observable/upstream.js';

/** Whether every source of `stream` is hot, so that subscribing to it starts none. */
export function isLive(stream: Observable<any>): boolean {
  return [...upstreamOf([stream], hotnessOf)].every((each) => hotnessOf(each) || hasInputs(each));
}
