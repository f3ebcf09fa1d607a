import { Observable, operator, type Operator, type SubjectLike, type Subscription } from '@weirx/core';
import { checkNumber, expected, givenScheduler, withInputs } from '@weirx/core/engine';
import * as sharing from '@weirx/multicast';
import { AsyncSubject, BehaviorSubject, Subject } from '@weirx/subjects';
import type { Call } from '../call.js';
import type { Method, SharedMethod } from '../dialect.js';
import { alike, taking } from '../forms.js';
import { inclusive } from '../replaying.js';
import { Stream } from '../stream.js';

export function engineSubject(call: Call, what: string, candidate: any): SubjectLike<unknown> {
  const subject = candidate instanceof Stream ? candidate._engine : candidate;
  if (typeof subject?.next === 'function' && typeof subject.subscribe === 'function') return subject;
  throw expected(call.name, what, 'a subject', candidate);
}

export const multicast: SharedMethod<'multicast'> = /* @__PURE__ */ taking(
  'subject: object | function, selector?: function',
  (call, subject, selector) => {
    const connector =
      typeof subject === 'function'
        ? () => engineSubject(call, "the factory's result", subject())
        : engineSubject(call, 'the first argument', subject);
    return selector == null
      ? sharing.multicast(connector)
      : sharing.multicast(connector, call.selector('the selector', selector));
  },
);

export const share: SharedMethod<'same'> = /* @__PURE__ */ taking('', () => sharing.share());

/** One subject for good, so once the source has ended, so has the result. */
export const shareToEnd: SharedMethod<'same'> = /* @__PURE__ */ taking(
  '',
  () => (source) => sharing.publish()(source).refCount(),
);

export const publish: SharedMethod<'publish'> = /* @__PURE__ */ taking(
  'selector?: function',
  (call, selector) => (selector == null ? sharing.publish() : multicast(call, () => new Subject(), selector)),
);

/** Each connection has a subject of its own, so a subscriber who comes after the end waits for the next. */
export const publishAfresh: SharedMethod<'publish'> = /* @__PURE__ */ taking(
  'selector?: function',
  (call, selector) => multicast(call, () => new Subject(), selector),
);

export const publishLast: SharedMethod<'publish'> = /* @__PURE__ */ taking(
  'selector?: function',
  (call, selector) =>
    selector == null ? sharing.publishLast() : multicast(call, () => new AsyncSubject(), selector),
);

export const publishBehavior: SharedMethod<'publishBehavior'> = /* @__PURE__ */ taking(
  'initialValue: any',
  (_, value) => sharing.publishBehavior(value),
);

export const replay: SharedMethod<'replay'> = /* @__PURE__ */ taking(
  'selector?: function, bufferSize?: number, windowTime?: number, scheduler?',
  (call, selector, bufferSize, windowTime, scheduler) =>
    sharing.publishReplay(
      bufferSize ?? undefined,
      windowTime ?? undefined,
      selector == null ? undefined! : call.selector('the selector', selector),
      call.clock(scheduler),
    ),
);

/** With a selector, each subscriber has a subject of its own. */
export const replayApart: SharedMethod<'replay'> = /* @__PURE__ */ alike(
  replay,
  (call, selector, ...limits) => {
    const replaying = replay(call, selector, ...limits) as Operator<unknown>;
    return selector ? operator((source, down) => void replaying(source).subscribe(down)) : replaying;
  },
);

/** The same, with the limits of RxJS 4 and RxPY. */
export const replayInclusive: SharedMethod<'replay'> = /* @__PURE__ */ alike(
  replay,
  (call, selector, size, window, scheduler) =>
    size === 0 ? publish(call, selector) : replayApart(call, selector, size, inclusive(window), scheduler),
);

export const publishReplay: SharedMethod<'publishReplay'> = /* @__PURE__ */ taking(
  'bufferSize?: number, windowTime?: number, scheduler?',
  (call, ...limits) => replay(call, null, ...limits),
);

/** One replaying subject for good; the source runs only while there are subscribers. */
export const replayWhileObserved: SharedMethod<'shareReplay'> = /* @__PURE__ */ taking(
  'bufferSize?: number, windowTime?: number, scheduler?',
  (call, ...limits) => {
    const publishing = publishReplay(call, ...limits);
    return (source) => connectable(publishing(source)).refCount();
  },
);

export const shareReplay: SharedMethod<'shareReplay'> = /* @__PURE__ */ taking(
  'bufferSize?: number, windowTime?: number, scheduler?',
  (call, bufferSize, windowTime, scheduler) =>
    sharing.shareReplay(bufferSize, windowTime, call.clock(scheduler)),
);

export function connectable(stream: unknown): sharing.ConnectableObservable<unknown> {
  return stream as sharing.ConnectableObservable<unknown>;
}

/** `face` is the dialect's class of subscriptions. */
export function connect(face: new (connection: Subscription) => unknown): Method {
  return taking('', () => (source) => new face(connectable(source).connect()));
}

/** Whether the subject behind a connectable stream has ended. */
export function hasEnded(stream: unknown): boolean {
  return (connectable(stream)['getSubject']() as { isStopped?: boolean }).isStopped === true;
}

export const refCount: Method = /* @__PURE__ */ taking('', () => (source) => connectable(source).refCount());

/** The rows for `Connects`. */
export function connecting(face: new (connection: Subscription) => unknown): Record<string, Method> {
  return { connect: connect(face), refCount };
}

/** Connects, for good, when the given number of subscribers have come. */
export const autoConnect: Method = /* @__PURE__ */ taking('count?: number', (call, count = 1) => {
  checkNumber(call.name, 'count', count);
  return (source) => {
    let awaited: number = count;
    if (awaited <= 0) connectable(source).connect();
    const counting = new Observable((subscriber) => {
      source.subscribe(subscriber);
      if (--awaited === 0) connectable(source).connect({ scheduler: givenScheduler(subscriber) });
    });
    return withInputs(counting, [source]);
  };
});

/** Gives `selector` the source behind a subject that starts with `value`. */
export function withBehavior(call: Call, value: unknown, selector: unknown): ReturnType<Method> {
  return multicast(call, () => new BehaviorSubject(value), call.callback('the selector', selector));
}
