import { Observable } from '../observable/observable.js';

/** Makes a stream of anything else that has a `subscribe`. Most return a subscription, and a store returns a function. */
export function fromSubscribable<T>(source: any): Observable<T> {
  return new Observable((subscriber) => {
    // The browser calls these without their object.
    const observer = {
      next: (value: T) => subscriber.next(value),
      error: (error: unknown) => subscriber.error(error),
      complete: () => subscriber.complete(),
    };
    // The browser's `Observable` is ended by a signal.
    if (!isStore(source)) return source.subscribe(observer, { signal: subscriber.signal });
    return source.subscribe(Object.assign(observer.next, observer));
  });
}

const callsItsParameter = /^[^,)=]*?([\w$]+)\s*[,)=][^]*[^\w$.]\1\(/;

/**
 * Whether `subscribe` wants a function, as in Svelte's contract. It cannot be tried: a store that is given an observer
 * breaks for good, and an observable that is given a function never tells of its end. Nor need a store have any other member.
 */
function isStore({ subscribe, set }: any): boolean {
  const text = String(subscribe);
  if (/\.next\b/.test(text)) return false;
  const isBound = text.includes('[native code]') && subscribe.length === 1;
  return isBound || typeof set === 'function' || callsItsParameter.test(text);
}
