import { checkFunction } from '../../checks/arguments.js';
import { Trampoline } from '../../collections/trampoline.js';
import { toStream } from '../../inputs/to-stream.js';
import type { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../protocol/types.js';
import { Attempt } from './attempt.js';

// A selector that returns the caught stream starts a new `catchError` on the same consumer, so the depth of
// the loop has to be kept with the consumer.
const trampolines = /* @__PURE__ */ new WeakMap<object, Trampoline>();
let nesting = 0;

function goOn(down: Subscriber<any>, sequel: Observable<unknown>): void {
  const subscribe = (): void => {
    if (!down.closed) down.add(sequel.subscribe(down));
  };
  try {
    // The outermost is no loop yet, and an entry in a weak map costs more than all the rest.
    if (nesting++ === 0) return subscribe();
    if (!trampolines.has(down)) trampolines.set(down, new Trampoline());
    trampolines.get(down)!.run(subscribe);
  } finally {
    nesting--;
  }
}

/**
 * On an error, goes on with the stream that `selector` returns. Returning `caught` starts again.
 *
 *     -a--b--#          selector returns -x-|
 *     -a--b---x-|
 *
 * Flow: passes a pause on.
 */
export function catchError<T, O extends ObservableInput<any>>(
  selector: (error: any, caught: Observable<T>) => O,
): Operator<T, T | ObservedValueOf<O>> {
  checkFunction('catchError', 'selector', selector);
  const catching: Operator<T, any> = operator((source, down) => {
    const attempt = new Attempt();
    attempt.start(down, source, {
      error: (error) => {
        const sequel = toStream(selector(error, catching(source)), 'catchError', "the selector's result");
        attempt.followWith(() => goOn(down, sequel));
      },
    });
  });
  return catching;
}
