// The order in which an operator subscribes to its inputs, which decides ties between them.
import * as core from '@weirx/core';
import type { Method } from '../dialect.js';
import { alike } from '../forms.js';

/** The same operator, but its timers are set and its other streams subscribed before the source is. */
export function sourceLast<R>(operator: core.Operator<unknown, R>): core.Operator<unknown, R> {
  return core.operator((source, down) => {
    let input: core.Subscriber<unknown> | undefined;
    down.listen(operator(new core.Observable((subscriber) => void (input = subscriber))));
    if (input?.isStopped === false) source.subscribe(input);
  });
}

/** The same method, but its timer is set before the source is subscribed, and so wins a tie with it. */
export function clockFirst<M extends Method>(method: M): M {
  return alike(method, (call, ...args) => sourceLast(method(call, ...args) as core.Operator<unknown>));
}
