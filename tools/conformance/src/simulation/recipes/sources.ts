import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import type { Feed, SourceRecipe } from '../feed.js';

type Kind = SourceRecipe['traits'];

const immediate: Kind = { timing: 'parked', ifLate: 'shifts', nature: 'immediate' };
const waiting: Kind = { timing: 'loose', ifLate: 'shifts', nature: 'cold' };
const pushing: Kind = { timing: 'punctual', ifLate: 'shifts', nature: 'cold' };
const hot: Kind = { timing: 'punctual', ifLate: 'misses', nature: 'hot' };
/** Hot, but behind a function. */
const unrecognised: Kind = { ...hot, nature: 'cold' };
const replaying: Kind = { timing: 'punctual', ifLate: 'bunches', nature: 'hot' };

function source(traits: Kind, build: SourceRecipe['build']): SourceRecipe {
  return { traits, build, canFail: true };
}

function infallible(traits: Kind, build: SourceRecipe['build']): SourceRecipe {
  return { traits, build, canFail: false };
}

function iterator(feed: Feed): Iterator<number> {
  const close = feed.open();
  let index = 0;
  const end = (): IteratorResult<number> => {
    close();
    return { done: true, value: undefined };
  };
  return {
    next() {
      if (index < feed.values.length) {
        feed.making(1);
        return { done: false, value: feed.values[index++] };
      }
      const result = end();
      if (feed.plan.fails) throw feed.failure;
      return result;
    },
    return: end,
  };
}

/** Each read is counted as it starts, and answered after its gap. */
function asyncIterator(feed: Feed): Required<Omit<AsyncIterator<number>, 'throw'>> {
  const inner = iterator(feed);
  let reads = 0;
  feed.awaited = true;
  return {
    async next() {
      const gap = feed.gap(reads++);
      const early = reads <= feed.values.length ? inner.next() : undefined;
      if (gap > 0) await feed.world.sleep(gap);
      return early ?? inner.next();
    },
    return: async () => inner.return!(),
  };
}

function publisher(feed: Feed): object {
  return {
    subscribe(subscriber: any) {
      const close = feed.open();
      let sent = 0;
      let asked = 0;
      let busy = false;
      const send = (): void => {
        const index = sent++;
        if (index < feed.values.length) subscriber.onNext(feed.values[index]);
        else {
          cancel();
          feed.end({ error: subscriber.onError, complete: subscriber.onComplete });
        }
        busy = false;
        serve();
      };
      const serve = (): void => {
        if (busy || sent >= asked) return;
        busy = true;
        if (feed.gap(sent) === 0) send();
        else feed.world.after(feed.gap(sent), () => sent < asked && send());
      };
      const request = (count: number): void => {
        if (asked < feed.values.length) feed.making(1);
        asked += count;
        serve();
      };
      const cancel = (): void => {
        asked = -Infinity;
        close();
      };
      subscriber.onSubscribe({ request, cancel });
    },
  };
}

/** Feeds whatever has `paused` and `whenReady`, as the manual's producer does. */
function produce(feed: Feed, target: any, closed: () => boolean): void {
  let index = 0;
  const goOn = (): void => {
    while (index < feed.values.length && !closed() && !target.paused) {
      feed.making();
      target.next(feed.values[index++]);
    }
    if (closed()) return;
    if (index < feed.values.length) target.whenReady(goOn);
    else feed.end(target);
  };
  goOn();
}

function timed(feed: Feed): any {
  return new feed.api.Observable((subscriber: any) => {
    subscriber.add(feed.open());
    return feed.play(subscriber);
  });
}

function running(feed: Feed, make: () => any): any {
  return feed.world.once(feed.plan, () => {
    const subject = make();
    feed.world.track(feed.plan.recipe, () => Number(subject.observed));
    feed.play(subject);
    return subject;
  });
}

function subject(feed: Feed): any {
  return running(feed, () => new feed.api.Subject());
}

/** A cold stream that is no concern of the fourth law, since it is meant to outlast the pipeline. */
function broadcaster(feed: Feed): any {
  return new feed.api.Observable((subscriber: any) => feed.play(subscriber));
}

function events(feed: Feed, listen: (emitter: EventEmitter) => any): any {
  const { api, world } = feed;
  return world.once(feed.plan, () => {
    const emitter = new EventEmitter().setMaxListeners(0);
    const over = new api.ReplaySubject(1);
    const end = (): void => over.next();
    world.track(feed.plan.recipe, () => emitter.listenerCount('value'));
    feed.play({ next: (value: number) => emitter.emit('value', value), error: end, complete: end });
    return listen(emitter).pipe(api.takeUntil(over));
  });
}

function promise(feed: Feed): Promise<number> {
  const result = feed.world
    .sleep(feed.gap(0))
    .then(() => (feed.plan.fails ? Promise.reject(feed.failure) : feed.first));
  // Nobody may come to subscribe.
  result.catch(() => {});
  return result;
}

export const sources: Record<string, SourceRecipe> = {
  array: infallible(immediate, ({ api, values }) => api.from(values)),
  range: infallible(immediate, (feed) =>
    feed.api.range(feed.first, feed.plan.count).pipe(
      feed.api.tap((value: number) => {
        if (value === feed.first) feed.open()();
        feed.making();
      }),
    ),
  ),
  iterable: source(immediate, (feed) => feed.api.from({ [Symbol.iterator]: () => iterator(feed) })),
  throwError: source(waiting, ({ api, plan, values, failure }) =>
    api.concat(values, plan.fails ? api.throwError(() => failure) : api.EMPTY),
  ),

  asyncIterable: source(waiting, (feed) =>
    feed.api.from({ [Symbol.asyncIterator]: () => asyncIterator(feed) }),
  ),
  webStream: source(waiting, (feed) =>
    feed.api.from({
      getReader() {
        const reader = asyncIterator(feed);
        // Like RxJS, the drop-in only lets go of a web stream.
        const releaseLock = feed.world.library.config ? reader.return : () => {};
        return { read: reader.next, cancel: reader.return, releaseLock };
      },
    }),
  ),
  nodeStream: infallible(waiting, (feed) =>
    feed.api.defer(() => {
      const stream = Readable.from(feed.values);
      feed.awaited = true;
      feed.world.track('a Node stream', () =>
        Number(!feed.closesLate && !stream.destroyed && !stream.readableEnded),
      );
      return stream;
    }),
  ),
  publisher: source(waiting, (feed) => feed.api.fromPublisher(publisher(feed))),
  producer: source(
    waiting,
    (feed) =>
      new feed.api.Observable((subscriber: any) => {
        subscriber.add(feed.open());
        produce(feed, subscriber, () => subscriber.closed);
      }),
  ),
  'subject/waiting': source(
    waiting,
    (feed) =>
      new feed.api.Observable((subscriber: any) => {
        const fed = new feed.api.Subject();
        subscriber.add(feed.open());
        fed.subscribe(subscriber);
        produce(feed, fed, () => !fed.observed);
      }),
  ),
  scheduled: infallible(waiting, ({ api, values, world }) => api.scheduled(values, world.scheduler)),
  generateTimed: infallible(waiting, (feed) =>
    feed.api.generateTimed({
      initialState: feed.first,
      condition: (value: number) => value < feed.first + feed.plan.count,
      iterate: (value: number) => value + 1,
      delay: (value: number) => feed.gap(value),
    }),
  ),

  timed: source(pushing, timed),
  interval: infallible(pushing, (feed) =>
    feed.api.interval(feed.gap(0), feed.world.scheduler).pipe(feed.api.take(feed.plan.count + 1)),
  ),
  deaf: source(
    pushing,
    (feed) =>
      new feed.api.Observable((subscriber: any) => {
        for (const value of feed.values) subscriber.next(value);
        feed.end(subscriber);
      }),
  ),
  promise: source(pushing, (feed) => feed.api.defer(() => promise(feed))),
  'promise/running': source({ ...replaying, nature: 'cold' }, (feed) => feed.api.from(promise(feed))),

  subject: source(hot, subject),
  'subject/doubled': source(hot, (feed) => {
    const twice = subject(feed);
    return feed.api.merge(twice, twice);
  }),
  'subject/view': source(hot, (feed) => subject(feed).asObservable()),
  'subject/deferred': source(unrecognised, (feed) => {
    const hidden = subject(feed);
    return feed.api.defer(() => hidden);
  }),
  event: infallible(hot, (feed) => events(feed, (emitter) => feed.api.fromEvent(emitter, 'value'))),
  eventPattern: infallible(hot, (feed) =>
    events(feed, (emitter) =>
      feed.api.fromEventPattern(
        (handler: () => void) => emitter.on('value', handler),
        (handler: () => void) => emitter.off('value', handler),
      ),
    ),
  ),
  'share/running': source(hot, (feed) =>
    feed.world.once(feed.plan, () => {
      const shared = broadcaster(feed).pipe(feed.api.share({ resetOnComplete: false, resetOnError: false }));
      shared.subscribe({ error() {} });
      return shared;
    }),
  ),
  'connectable/running': source(hot, (feed) =>
    feed.world.once(feed.plan, () => {
      const connector = (): unknown => new feed.api.Subject();
      const shared = feed.api.connectable(broadcaster(feed), { connector, resetOnDisconnect: false });
      shared.connect();
      return shared;
    }),
  ),

  ReplaySubject: source(replaying, (feed) => running(feed, () => new feed.api.ReplaySubject())),
  AsyncSubject: source(replaying, (feed) => running(feed, () => new feed.api.AsyncSubject())),
  BehaviorSubject: source(hot, (feed) => running(feed, () => new feed.api.BehaviorSubject(-1))),
};
