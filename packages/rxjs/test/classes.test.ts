import { describe } from 'vitest';
import { fakeTimers, raise, same } from './side-by-side.js';

/** A subclass as a compiler to ES5 writes it. `keepsThis` is the older way, which ignores what the parent returns. */
function extendAsEs5(Parent, methods, keepsThis) {
  function Child(...args) {
    const made = Parent.apply(this, args);
    return keepsThis ? this : made || this;
  }
  Object.setPrototypeOf(Child, Parent);
  Child.prototype = Object.assign(Object.create(Parent.prototype), { constructor: Child }, methods);
  return Child;
}

describe('Observable', () => {
  same('create, and the producer’s this', (rx, log) => {
    const stream = rx.Observable.create(function (subscriber) {
      log(this === stream, subscriber instanceof rx.Subscriber, subscriber instanceof rx.Subscription);
      raise('boom');
    });
    stream.subscribe(log.observer());
    log(stream instanceof rx.Observable, rx.of(1) instanceof rx.Observable, rx.Observable.name);
    log(new rx.Observable().subscribe().closed, stream[rx.observable]() === stream);
  });

  same('a subclass keeps its class through every operator that lifts', (rx, log) => {
    class Mine extends rx.Observable {
      lift(operator) {
        return Object.assign(new Mine(), { source: this, operator });
      }
    }
    const takesCount =
      /^(take|skip|takeLast|skipLast|elementAt|repeat|retry|delay|timeout(With)?|.*(Count|Time))$/;
    for (const [name, make] of Object.entries(rx.operators).sort()) {
      const argument = takesCount.test(name)
        ? 1
        : /On$|^time/.test(name)
          ? rx.asyncScheduler
          : () => rx.NEVER;
      log(name, new Mine().pipe(name === 'timeoutWith' ? make(1, []) : make(argument)) instanceof Mine);
    }
    log(new Mine().pipe(rx.publish(), rx.refCount(), rx.map(String)) instanceof Mine);
  });

  same('a lift that wraps each operator sees every value', (rx, log) => {
    class Spy extends rx.Subscriber {
      next(value) {
        log('saw', value);
        if (!this.isStopped) this._next(value);
      }
    }
    class Spied extends rx.Observable {
      lift(inner) {
        const operator = { call: (subscriber, source) => inner.call(new Spy(subscriber), source) };
        return Object.assign(new Spied(), { source: this, operator });
      }
    }
    new Spied((subscriber) => rx.of(1, 2, 3).subscribe(subscriber))
      .pipe(
        rx.map((n) => n * 10),
        rx.filter((n) => n > 15),
        rx.count(),
      )
      .subscribe(log.observer());
  });

  same('streams and subscribers that only look like ours', (rx, log) => {
    const disguise = (object) => new Proxy(object, { getPrototypeOf: () => ({}) });
    const subject = new rx.Subject();
    const foreign = {
      [rx.observable]: () => ({ subscribe: (subscriber) => subject.subscribe(disguise(subscriber)) }),
    };
    const first = rx
      .of(1)
      .pipe(rx.mergeMap(() => foreign))
      .subscribe(log.observer('first'));
    rx.from(foreign).pipe(rx.map(String)).subscribe(log.observer('second'));
    subject.next(1);
    first.unsubscribe();
    log(subject.observers.length);
    subject.complete();
    rx.from({ [rx.observable]: () => ({}) }).subscribe(log.observer());
  });

  same('promises', async (rx, log) => {
    const outcome = (promise) =>
      promise.then(
        (value) => log('resolved', value),
        (error) => log('rejected', error),
      );
    class Mine extends Promise {}
    await outcome(rx.of(1, 2).toPromise());
    await outcome(rx.EMPTY.toPromise());
    await outcome(rx.of(1, 2, 3).forEach((n) => (n === 2 ? raise('stop') : log(n))));
    log(rx.of(1).forEach(rx.noop, Mine) instanceof Mine, rx.of(1).toPromise(Mine) instanceof Mine);
    for (const valueFrom of [rx.firstValueFrom, rx.lastValueFrom]) {
      for (const config of [undefined, {}, { defaultValue: 0 }]) await outcome(valueFrom(rx.EMPTY, config));
      await outcome(valueFrom(rx.of(1, 2)));
    }
  });
});

describe('Subscription', () => {
  same('add, remove and the order of teardown', (rx, log) => {
    const twice = () => log('twice');
    const [parent, other, child] = ['parent', 'other', 'child'].map(
      (name) => new rx.Subscription(() => log(name)),
    );
    for (const teardown of [
      twice,
      child,
      child,
      parent,
      null,
      undefined,
      twice,
      { unsubscribe: () => log('plain') },
    ]) {
      log(parent.add(teardown));
    }
    other.add(child);
    parent.remove(twice);
    parent.unsubscribe();
    parent.add(() => log('late'));
    other.unsubscribe();
    log(rx.Subscription.EMPTY.closed, rx.Subscription.EMPTY instanceof rx.Subscription);
  });

  same('teardowns that throw', (rx, log) => {
    const subscription = new rx.Subscription(() => raise(new Error('one')));
    subscription.add(new rx.Subscription(() => raise('two')));
    try {
      subscription.unsubscribe();
    } catch (error) {
      log(error, error.errors, error instanceof rx.UnsubscriptionError, error instanceof Error);
    }
  });
});

describe('Subscriber', () => {
  same('is used as it is, and ends with its destination', (rx, log) => {
    const outer = new rx.Subscriber(log.observer());
    const inner = new rx.Subscriber(outer);
    log(rx.NEVER.subscribe(inner) === inner, inner.destination === outer);
    inner.next(1);
    outer.unsubscribe();
    inner.next(2);
    log(inner.closed, inner.isStopped, inner.destination);
  });

  same('lends its methods to the subscriber that a producer gets', (rx, log) => {
    for (const ending of ['error', 'complete', 'unsubscribe']) {
      new rx.Observable((subscriber) => {
        for (const method of ['next', ending, 'next']) rx.Subscriber.prototype[method].call(subscriber, 1);
        log(subscriber.closed);
      }).subscribe(log.observer());
    }
  });

  same('does not guard its destination, unlike one from create', (rx, log) => {
    fakeTimers();
    log.attempt(() => new rx.Subscriber({ next: raise }).next('bare'));
    log.attempt(() => new rx.Subscriber().error('unheard'));
    log.attempt(() => rx.Subscriber.create(raise).next('guarded'));
    rx.of(1).subscribe(rx.Subscriber.create(log, null, () => log('done')));
  });
});

describe('subjects', () => {
  const kinds = { Subject: [], BehaviorSubject: [0], ReplaySubject: [2], AsyncSubject: [] };
  for (const [kind, args] of Object.entries(kinds)) {
    for (const ending of ['complete', 'error', 'unsubscribe']) {
      same(`${kind} through ${ending}`, (rx, log) => {
        const subject = new rx[kind](...args);
        const state = () => {
          const { closed, isStopped, hasError, thrownError, observed, observers } = subject;
          log({ closed, isStopped, hasError, thrownError, observed }, observers && observers.length);
          log.attempt(() => subject.value);
        };
        const subscription = subject.subscribe(log.observer('early'));
        log(
          subject.observers[0] === subscription,
          subject instanceof rx.Subject,
          subject.constructor === rx[kind],
        );
        for (const value of [1, 2, 3]) subject.next(value);
        state();
        subject[ending]('why');
        state();
        for (const signal of ['next', 'error', 'complete']) log.attempt(() => subject[signal](4));
        log.attempt(() => subject.subscribe(log.observer('late')).closed);
        log.attempt(() => subject.pipe(rx.map(String)).subscribe(log.observer('piped')).closed);
        log.attempt(() => subject.asObservable().subscribe(log.observer('view')).closed);
        subject.asObservable().pipe(rx.map(String)).subscribe(log.observer('piped view'));
        state();
      });
    }

    same(`${kind} as JSON`, (rx, log) => {
      const subject = new rx[kind](...args);
      const copy = JSON.parse(JSON.stringify({ subject, view: subject.asObservable() }));
      for (const { closed, isStopped, hasError, thrownError } of [copy.subject, copy.view.source])
        log(closed, isStopped, hasError, thrownError);
      if (kind === 'BehaviorSubject') log(copy.subject._value);
    });

    same(`a piped ${kind} is still a subject`, (rx, log) => {
      const piped = new rx[kind](...args).pipe(
        rx.map((n) => n * 10),
        rx.skip(0),
      );
      log(piped instanceof rx.Subject, piped instanceof rx[kind], piped.constructor.name);
      log(piped.asObservable() instanceof rx.Subject);
      piped.subscribe(log.observer());
      piped.next(1);
      piped.complete();
    });
  }

  same('Subject.create joins an observer and a stream', (rx, log) => {
    const joined = rx.Subject.create(log.observer('in'), rx.of(1));
    joined.subscribe(log.observer('out'));
    joined.next(2);
    joined.error('e');
    log.attempt(() => rx.Subject.create({}).complete());
  });

  same('overriding subscribe, and replacing complete', (rx, log) => {
    class Emitter extends rx.Subject {
      subscribe(observer) {
        log('subscribe', observer instanceof rx.Subscriber);
        return super.subscribe(observer);
      }
    }
    const emitter = new Emitter();
    log(emitter instanceof Emitter, new rx.Subject() instanceof Emitter);
    emitter.complete = () => log('kept open', emitter.observed);
    emitter.pipe(rx.map(String), rx.map(Number)).subscribe(log.observer());
    rx.of(1).subscribe(emitter);
    emitter.next(2);
  });

  same('emptying observers drops them', (rx, log) => {
    const subject = new rx.Subject();
    subject.subscribe(log.observer());
    subject.observers = [];
    subject.next(1);
    log(subject.observed);
  });
});

same('a subclass may have fields named like the getters that the engine adds', (rx, log) => {
  const subject = Object.assign(new rx.BehaviorSubject(1), { paused: true });
  const subscriber = Object.assign(new rx.Subscriber(log.observer()), {
    scheduler: rx.queue,
    signal: 'mine',
  });
  subject.subscribe(subscriber);
  subject.next(2);
  log(subject.paused, subscriber.scheduler === rx.queue, subscriber.signal);
});

same('Notification', (rx, log) => {
  const { Notification } = rx;
  const all = [
    Notification.createNext(1),
    Notification.createError('e'),
    Notification.createComplete(),
    new Notification('x'),
    new Notification(),
  ];
  const handlers = Object.values(log.observer('handlers'));
  for (const notification of all) {
    log(notification, Object.keys(notification), notification instanceof Notification);
    log.attempt(() => notification.observe(log.observer()));
    log.attempt(() => notification.accept(log.observer()));
    log.attempt(() => notification.accept(...handlers));
    log.attempt(() => notification.do(handlers[0]));
    log.attempt(() => notification.toObservable().subscribe(log.observer()).closed);
  }
  rx.of(1)
    .pipe(rx.materialize())
    .subscribe((made) => log(made instanceof Notification, made === all[2]));
});

same('the error classes', (rx, log) => {
  const given = {
    NotFoundError: 'm',
    SequenceError: 'm',
    UnsubscriptionError: ['a'],
    TimeoutError: undefined,
    EmptyError: undefined,
    ArgumentOutOfRangeError: undefined,
    ObjectUnsubscribedError: undefined,
  };
  for (const [name, argument] of Object.entries(given)) {
    for (const Class of [rx[name], extendAsEs5(rx[name])]) {
      const error = new Class(argument);
      log(
        error,
        error instanceof Class,
        error instanceof rx[name],
        typeof error.stack,
        error.info,
        error.errors,
      );
    }
  }
  rx.EMPTY.pipe(rx.first()).subscribe({ error: (error) => log(error instanceof rx.EmptyError) });
});

describe.each([false, true])('extending from ES5, keeping this: %s', (keepsThis) => {
  same('streams and subjects', (rx, log) => {
    const Stream = extendAsEs5(rx.Observable, {}, keepsThis);
    new Stream((subscriber) => subscriber.next(1)).pipe(rx.map(String)).subscribe(log.observer());
    for (const Parent of [rx.Subject, rx.BehaviorSubject, rx.ReplaySubject, rx.AsyncSubject]) {
      const next = function (value) {
        Parent.prototype.next.call(this, value * 2);
      };
      const Doubling = extendAsEs5(Parent, { next }, keepsThis);
      const [subject, other] = [new Doubling(1), new Doubling(1)];
      subject.next(1);
      subject.subscribe(log.observer());
      other.next(9);
      subject.next(2);
      subject.complete();
      log(subject instanceof Doubling, subject instanceof Parent, subject instanceof rx.Observable);
    }
    const connectable = new (extendAsEs5(rx.ConnectableObservable, {}, keepsThis))(
      rx.of(1),
      () => new rx.Subject(),
    );
    connectable.subscribe(log.observer());
    log(connectable.connect().closed);
  });

  same('subscribers and subscriptions', (rx, log) => {
    const _next = function (value) {
      this.destination.next(value + 1);
    };
    const Adding = extendAsEs5(rx.Subscriber, { _next }, keepsThis);
    const subject = new rx.Subject();
    const subscription = subject
      .lift({ call: (subscriber, source) => void source.subscribe(new Adding(subscriber)) })
      .subscribe(log.observer());
    subscription.add(new (extendAsEs5(rx.Subscription, {}, keepsThis))(() => log('teardown')));
    subject.next(1);
    subscription.unsubscribe();
    log(subject.observed);
  });

  same('schedulers', (rx, log) => {
    const Action = extendAsEs5(rx.VirtualAction, {}, keepsThis);
    for (const scheduler of [
      new (extendAsEs5(rx.VirtualTimeScheduler, {}, keepsThis))(Action),
      new (extendAsEs5(rx.TestScheduler, {}, keepsThis))(log),
    ]) {
      scheduler.schedule(function () {
        log(scheduler.now(), this instanceof Action, this instanceof rx.VirtualAction);
      }, 5);
      scheduler.flush();
    }
  });
});
