// `/engine`'s older way to speak of hot streams, on top of the present one. The engine itself makes no use of it.
import { Broadcast } from '../observable/broadcast.js';
import { itemsKey } from '../observable/hidden-keys.js';
import { asHot, joinKept } from '../observable/hot.js';
import { Observable } from '../observable/observable.js';
import { isStep } from '../observable/operator.js';
import { EMPTY } from '../sources/empty.js';
import { hotnessOf, isLive } from '../keeping/hotness.js';

/**
 * What subscribing to a stream would do just now.
 *
 * - `'hot'`: it only starts to listen, and what is pushed before then is missed.
 * - `'immediate'`: it gives all its values and ends before `subscribe` returns, unless a pause parks it.
 * - `'ended'`: it was hot, and now only tells of its end.
 * - `'cold'`: anything else, and anything unknown.
 */
export type Nature = 'hot' | 'immediate' | 'ended' | 'cold';

const told = /* @__PURE__ */ Symbol('nature');

type Telling = Observable<any> & { [told]?: () => Nature | undefined };

/** @deprecated A slow consumer no longer depends on it. */
export function natureOf(stream: Observable<any>): Nature {
  let link: Telling = stream;
  for (; link instanceof Observable; link = link.source!) {
    const nature = link[told]?.();
    if (nature) return nature;
    if (!link.operator || !isStep(link.operator)) break;
  }
  if (!(link instanceof Observable)) return 'cold';
  if (link[itemsKey] !== undefined || link === EMPTY) return 'immediate';
  if (typeof hotnessOf(link) === 'object') return 'cold';
  if (link instanceof Broadcast && link.isStopped) return 'ended';
  return isLive(link) ? 'hot' : 'cold';
}

/**
 * Gives a stream, or a class's prototype, its nature, and returns it. While `tell` says `'hot'`, its values are kept
 * for a slow consumer.
 *
 * @deprecated Use `hotStream` for a hot source, and `withInputs` for a stream that is made of others.
 */
export function withNature<S extends Observable<any>>(stream: S, tell: () => Nature | undefined): S {
  const start = stream['_start'];
  (stream as Telling)[told] = tell;
  Object.defineProperty(stream, '_start', {
    configurable: true,
    value(this: S, subscriber: Parameters<typeof start>[0]): void {
      if (!joinKept(this, subscriber)) start.call(this, subscriber);
    },
  });
  return asHot(stream, function (this: S) {
    return tell.call(this) === 'hot';
  });
}
