import { checkFunction } from '../checks/arguments.js';
import { spreadInto } from '../inputs/spread-into.js';
import { hotStream } from '../observable/hot.js';
import type { Observable } from '../observable/observable.js';

export type EventHandler = (...args: any[]) => void;

/**
 * Emits what a handler is called with: its one argument, or an array of several. `removeHandler` also gets
 * whatever `addHandler` returned.
 *
 *     --e---e-e--
 *
 * Flow: cannot wait.
 */
export function fromEventPattern<T>(
  addHandler: (handler: EventHandler) => any,
  removeHandler?: (handler: EventHandler, token?: any) => void,
  resultSelector?: (...args: any[]) => T,
): Observable<T> {
  checkFunction('fromEventPattern', 'addHandler', addHandler);
  const events = hotStream<any>((subscriber) => {
    const handler: EventHandler = (...args) => subscriber.next(args.length === 1 ? args[0] : args);
    const token = addHandler(handler);
    return typeof removeHandler === 'function' ? () => removeHandler(handler, token) : undefined;
  });
  return spreadInto(events, resultSelector);
}
