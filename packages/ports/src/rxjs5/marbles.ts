// RxJS 5's marble diagrams, in which every character takes a frame, a space and a bracket too.
import { expected } from '@weirx/core/engine';
import type { Sendable } from './notification.js';
import { Notification, type RxJS5 } from './observable.js';
import { VirtualTimeScheduler } from './virtual-time.js';

export interface TestMessage<T = unknown> {
  frame: number;
  notification: Sendable<T, RxJS5>;
}

/** The lifetime of a subscription. An end that has not come is `Infinity`. */
export class SubscriptionLog {
  constructor(
    readonly subscribedFrame: number,
    readonly unsubscribedFrame: number = Infinity,
  ) {}
}

export function refusal(name: string, expectation: string, marbles: unknown): Error {
  return expected(name, 'the diagram', expectation, marbles);
}

/** The characters that stand for something, each with its frame. Those in brackets have the opening one's. */
export function marksOf(name: string, marbles: string): [frame: number, mark: string][] {
  if (typeof marbles !== 'string') throw refusal(name, 'a string', marbles);
  const marks: [number, string][] = [];
  let group: number | undefined;
  Array.from(marbles).forEach((mark, index) => {
    const frame = index * VirtualTimeScheduler.frameTimeFactor;
    if (mark === '(') group = frame;
    else if (mark === ')') group = undefined;
    else if (mark !== '-' && mark !== ' ') marks.push([group ?? frame, mark]);
  });
  return marks;
}

/** Frames count from the `^`, if there is one. With no `valueOf`, a character is its own value. */
export function messagesOf(
  name: string,
  marbles: string,
  valueOf: (mark: string) => unknown,
  error: unknown,
): TestMessage[] {
  const marks = marksOf(name, marbles);
  if (marbles.includes('!')) throw refusal(name, 'without a "!", which only a subscription has', marbles);
  const zero = Math.max(0, Array.from(marbles).indexOf('^')) * VirtualTimeScheduler.frameTimeFactor;
  const notificationOf = (mark: string): TestMessage['notification'] => {
    if (mark === '|') return Notification.createComplete();
    return mark === '#' ? Notification.createError(error || 'error') : Notification.createNext(valueOf(mark));
  };
  return marks
    .filter(([, mark]) => mark !== '^')
    .map(([frame, mark]) => ({ frame: frame - zero, notification: notificationOf(mark) }));
}

export function lifetimeOf(name: string, marbles: string | null | undefined): SubscriptionLog {
  const marks = marksOf(name, marbles ?? '');
  if (!/^(\^?!?|!\^)$/.test(marks.map(([, mark]) => mark).join('')))
    throw refusal(name, 'of at most one "^" and one "!", and no other mark', marbles);
  const frameOf = (wanted: string): number => marks.find(([, mark]) => mark === wanted)?.[0] ?? Infinity;
  return new SubscriptionLog(frameOf('^'), frameOf('!'));
}
