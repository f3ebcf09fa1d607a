import { Session } from 'node:inspector/promises';
import { same } from './side-by-side.js';

// Chromium's console shows what V8's inspector says, which is not always the constructor's `name`.
same('a console calls each object by its class', async (rx, log) => {
  const xhr = { getAllResponseHeaders: () => '' };
  const virtual = new rx.VirtualTimeScheduler();
  const objects = [
    ...[rx.Observable, rx.Subject, rx.BehaviorSubject, rx.ReplaySubject, rx.AsyncSubject].map(
      (Class) => new Class(),
    ),
    ...[rx.Subscription, rx.Subscriber, rx.Scheduler, rx.TestScheduler, rx.Notification].map(
      (Class) => new Class(),
    ),
    rx.of(1),
    new rx.Subject().asObservable(),
    new rx.Subject().pipe(rx.map(String)),
    new (class Store extends rx.BehaviorSubject {})(1),
    rx.NEVER.pipe(rx.publish()),
    rx.Notification.createNext(1),
    rx.asyncScheduler,
    virtual,
    virtual.schedule(() => {}),
    new rx.TestScheduler().createColdObservable('a'),
    rx.webSocket({ url: '', WebSocketCtor: class {} }),
    new rx.AjaxResponse({}, xhr, {}),
  ];
  const session = new Session();
  session.connect();
  try {
    for (const object of objects) {
      globalThis.inspected = object;
      const { result } = await session.post('Runtime.evaluate', { expression: 'inspected' });
      log(result.className);
    }
  } finally {
    session.disconnect();
    delete globalThis.inspected;
  }
});
