import { describe, expect, test } from 'vitest';
import { dropIn, rxjs, same } from './side-by-side.js';

/** All that a deep freeze, such as NgRx's, would reach from `root`. */
function reachableFrom(root) {
  const reached = new Set([root]);
  for (const object of reached) {
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(object))) {
      if (Object(value) === value) reached.add(value);
    }
  }
  return reached;
}

/** For each function of `library` that makes or transforms a stream, the arguments that its result exposes. */
function exposedArguments(library) {
  const exposed = [];
  const makers = [...Object.entries(library), ...Object.entries(library.operators)];
  for (const [name, make] of makers.filter(
    ([name]) => /^[a-z]/.test(name) && !/ValueFrom|^pipe$/.test(name),
  )) {
    const [draft, callback] = [{ token: 'secret' }, () => library.NEVER];
    const forms = [[draft], [[draft]], [callback], [callback, draft], [1, draft], [callback, callback]];
    for (const [form, args] of forms.entries()) {
      let stream;
      try {
        stream = make(...args);
        if (typeof stream === 'function') stream = stream(library.NEVER);
      } catch {
        continue;
      }
      if (!library.isObservable(stream)) continue;
      const reached = reachableFrom(stream);
      if (reached.has(draft) || reached.has(callback)) exposed.push(`${name} ${form}`);
    }
  }
  return exposed;
}

test('no stream exposes an argument that RxJS’s hides', () => {
  const allowed = exposedArguments(rxjs);
  // A `ConnectableObservable` has its `subjectFactory`, which shows that the walk finds things.
  expect(allowed).toContain('multicast 2');
  expect(exposedArguments(dropIn).filter((found) => !allowed.includes(found))).toEqual([]);
});

same('a stream that was frozen deeply still plays, and leaves its values alone', (rx, log) => {
  const [draft, seed] = [{ n: 1 }, { sum: 0 }];
  const stream = rx.of(draft).pipe(
    rx.filter(Boolean),
    rx.scan((total, { n }) => Object.assign(total, { sum: total.sum + n }), seed),
  );
  const reached = reachableFrom(stream);
  log([draft, seed, Boolean].map((object) => reached.has(object)));
  // The library's own functions are shared with other tests.
  for (const object of reached) if (typeof object !== 'function') Object.freeze(object);
  stream.subscribe(log.observer());
});

same('a subject does not expose what its subscribers hold', (rx, log) => {
  const [subject, seed] = [new rx.Subject(), {}];
  subject.pipe(rx.scan(Object.assign, seed)).subscribe();
  log(reachableFrom(subject).has(seed));
});

describe('JSON', () => {
  same('of a stream shows none of its values', (rx, log) => {
    const secret = { token: 'secret' };
    log(JSON.stringify([rx.of(secret), rx.from([secret]), rx.from('secret'), rx.range(7, 7)]));
    log(
      JSON.stringify(rx.NEVER.pipe(rx.scan(Object.assign, secret), rx.startWith(secret))).includes('secret'),
    );
  });

  same('of a subscription shows whether it has ended, and a subclass’s fields', (rx, log) => {
    class Named extends rx.Subscription {
      label = 'mine';
    }
    for (const subscription of [new Named(rx.noop), rx.NEVER.subscribe()]) {
      for (const teardown of [() => 1, () => 2, () => 3]) subscription.add(teardown);
      const { closed, isStopped, label } = JSON.parse(JSON.stringify(subscription));
      log(closed, isStopped, label);
    }
  });

  test('of a running pipeline’s subscription shows nothing that passes through', () => {
    const subscription = new dropIn.BehaviorSubject('secret')
      .pipe(dropIn.scan(String), dropIn.pairwise())
      .subscribe();
    expect(JSON.stringify(subscription)).toBe('{"closed":false,"isStopped":false}');
  });

  same('of a subject shows a subclass’s fields', (rx, log) => {
    class Store extends rx.BehaviorSubject {
      id = 7;
    }
    const { id, _value, closed } = JSON.parse(JSON.stringify(new Store(1)));
    log(id, _value, closed);
  });
});

same('structuredClone takes what it takes in RxJS', (rx, log) => {
  const subjects = [new rx.Subject(), new rx.BehaviorSubject(1), new rx.AsyncSubject()];
  for (const subject of subjects) {
    log(structuredClone(subject).closed, structuredClone(subject.asObservable()).source.isStopped);
  }
  log(structuredClone(new rx.Subscription()).closed, structuredClone(rx.Notification.createNext(1)));
});

same(
  'streams, subjects and subscriptions work through proxies that wrap all they return, as Vue’s do',
  (rx, log) => {
    const [proxies, targets] = [new WeakMap(), new WeakMap()];
    const reactive = (value) => {
      if (typeof value !== 'object' || value === null || targets.has(value)) return value;
      if (!proxies.has(value)) {
        const proxy = new Proxy(value, {
          get: (...args) => reactive(Reflect.get(...args)),
          set: (target, key, stored, receiver) =>
            Reflect.set(target, key, targets.get(stored) ?? stored, receiver),
        });
        proxies.set(value, proxy);
        targets.set(proxy, value);
      }
      return proxies.get(value);
    };
    const sum = rx.scan((total, n) => total + n, 10);
    reactive(rx.of(1, 2).pipe(rx.map(Number), sum)).subscribe(log.observer('cold'));
    const subject = reactive(new rx.BehaviorSubject(1));
    const subscription = reactive(reactive(subject.asObservable().pipe(sum)).subscribe(log.observer('hot')));
    subject.next(2);
    subscription.unsubscribe();
    subject.next(3);
    log(subscription.closed, subject.value);
  },
);
