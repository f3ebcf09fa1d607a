import { itemsKey, natureKey } from './hidden-keys.js';
import { Observable } from './observable.js';
import { isOwnOperator, isStep } from './operator.js';

/**
 * What subscribing to a stream would do just now, which decides whether a pause may put that off.
 *
 * - `'hot'`: it only starts to listen, and what is pushed before then is missed.
 * - `'immediate'`: it gives all its values and ends before `subscribe` returns, unless a pause parks it.
 * - `'ended'`: it was hot, and now only tells of its end.
 * - `'cold'`: anything else, and anything unknown. It may start work, so it is never subscribed early.
 */
export type Nature = 'hot' | 'immediate' | 'ended' | 'cold';

/** A stream that was not given a nature has its source's, as far as its operator leaves that alone. */
export function natureOf(stream: Observable<any>): Nature {
  let onlySteps = true;
  // Another library's stream may be anywhere in the chain.
  for (let link: Observable<any> | undefined = stream; link instanceof Observable; link = link.source) {
    const nature = link[itemsKey] === undefined ? link[natureKey]?.() : 'immediate';
    if (nature) return isBrief(nature) && !onlySteps ? 'cold' : nature;
    if (link.operator ? !isOwnOperator(link.operator) : !isView(link)) break;
    if (link.operator && !isStep(link.operator)) onlySteps = false;
  }
  return 'cold';
}

/** Whether a stream of this nature would be over at once, had there been no pause. */
export function isBrief(nature: Nature): boolean {
  return nature === 'immediate' || nature === 'ended';
}

/** Whether it just passes its subscribers on to its `source`, as the result of `asObservable` does. */
function isView(stream: Observable<any>): boolean {
  return !stream._producer && stream['_subscribe'] === Observable.prototype['_subscribe'];
}

/**
 * Gives a stream, or a class's prototype, its nature, and returns it. `tell` is asked only under a pause, and each time
 * afresh. With no answer from it, the stream is judged by its source.
 */
export function withNature<S extends Observable<any>>(stream: S, tell: () => Nature | undefined): S {
  stream[natureKey] = tell;
  return stream;
}

export const hot = (): Nature => 'hot';
export const immediate = (): Nature => 'immediate';

/** The nature of streams that are subscribed together: the one that all have which have not ended. */
export function natureTogether(streams: readonly Observable<any>[]): Nature {
  let common: Nature = streams.length === 0 ? 'cold' : 'ended';
  for (const stream of streams) {
    const nature = natureOf(stream);
    if (common === 'ended') common = nature;
    else if (nature !== common && nature !== 'ended') return 'cold';
  }
  return common;
}

/** The nature of streams that are subscribed one after another: that of the first that lasts. */
export function natureInTurn(streams: readonly Observable<any>[]): Nature {
  for (const stream of streams) {
    const nature = natureOf(stream);
    if (!isBrief(nature)) return nature;
  }
  return 'immediate';
}
