import type { Observable } from '@weirx/core';
import { Broadcast, producerOf } from '@weirx/core/engine';

const listensToEvents = /^from_?(event|dom)/i;
const verdicts = new WeakMap<object, boolean>();

/** `@weirx/state` is no dependency of this package, so its streams are known by their shape. */
export function isState(stream: object): boolean {
  return typeof Reflect.get(stream, '_read') === 'function';
}

/**
 * Whether a source that is open will go on by itself. A subject and an event wait for someone else. Any other may be
 * waiting for a timer, a promise or a reply, and gets the benefit of the doubt unless its code rules that out.
 */
export function worksByItself(stream: Observable<unknown>, name: string): boolean {
  if (stream.operator || stream instanceof Broadcast || isState(stream) || listensToEvents.test(name))
    return false;
  const producer = producerOf(stream);
  if (!producer) return true;
  // Those that weirx makes are closures without number, and need no reading.
  if (name !== 'Observable' && producer.length > 0) return true;
  if (!verdicts.has(producer))
    verdicts.set(producer, !isOverAtOnce(Function.prototype.toString.call(producer)));
  return verdicts.get(producer)!;
}

/** Whether a producer has no subscriber, or only calls its `next` and leaves nothing for later. */
function isOverAtOnce(code: string): boolean {
  const [, bare, parenthesized, body] = /^(?:(\w+) *=>|[^(]*\(([^)]*)\)(?: *=>)?)(.*)$/s.exec(code) ?? [];
  const parameter = (bare ?? parenthesized)?.trim();
  if (parameter === undefined || /\barguments\b|\[native code\]/.test(body)) return false;
  if (parameter === '') return true;
  if (!/^\w+$/.test(parameter)) return false;
  return !new RegExp(`=>|\\b(function|await)\\b|\\b${parameter}\\b(?!\\.next\\()`).test(body);
}
