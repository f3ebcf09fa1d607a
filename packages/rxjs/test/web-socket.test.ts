import { expect, test, vi } from 'vitest';
import { dropIn, raise, same, trace } from './side-by-side.js';

/** Installs a `WebSocket` that logs what is done to it, and returns the sockets as they are made. */
function mockSockets(log) {
  const sockets = [];
  class Socket {
    readyState = 0;
    constructor(...args) {
      log('connect', args);
      sockets.push(this);
    }
    send(data) {
      log('send', data);
    }
    close(...args) {
      log('close', sockets.indexOf(this), args);
      this.readyState = 2;
    }
    open() {
      this.readyState = 1;
      this.onopen('opened');
    }
    receive(value) {
      this.onmessage({ data: JSON.stringify(value) });
    }
    end(wasClean) {
      this.readyState = 3;
      this.onclose({ wasClean });
    }
  }
  vi.stubGlobal('WebSocket', Socket);
  return sockets;
}

function withSocket(name, steps, config = {}) {
  same(name, (rx, log) => {
    const sockets = mockSockets(log);
    const observers = ['open', 'close', 'closing'].map((event) => [`${event}Observer`, log.observer(event)]);
    const subject = rx.webSocket({ url: 'ws://mock', ...Object.fromEntries(observers), ...config });
    const watch = (stream = subject, label = '') => stream.subscribe(log.observer(label));
    steps({ rx, log, subject, sockets, watch });
  });
}

withSocket(
  'keeps messages until it is open, and shares one socket',
  ({ subject, sockets, watch, log }) => {
    subject.next('before subscribing');
    const subscriptions = [watch(subject, 'a'), watch(subject, 'b')];
    subject.next('before opening');
    sockets[0].open();
    subject.next('open');
    sockets[0].receive({ n: 1 });
    log(sockets[0].binaryType, subject.observed);
    for (const subscription of subscriptions) log(subscription.unsubscribe());
  },
  { protocol: ['one'], binaryType: 'blob' },
);

const endings = {
  complete: ({ subject }) => subject.complete(),
  'an error with a code': ({ subject }) => subject.error({ code: 3001, reason: 'why' }),
  'an error with no code': ({ subject }) => subject.error('why'),
  unsubscribe: ({ subject }) => subject.unsubscribe(),
  'the last subscriber leaving': ({ subscription }) => subscription.unsubscribe(),
  'a clean close': ({ sockets }) => sockets[0].end(true),
  'a dirty close': ({ sockets }) => sockets[0].end(false),
  'a socket error': ({ sockets }) => sockets[0].onerror('broken'),
};
for (const [name, end] of Object.entries(endings)) {
  for (const opened of [true, false]) {
    withSocket(`${name} ${opened ? 'after' : 'before'} opening, and a new start`, (context) => {
      const { subject, sockets, watch, log } = context;
      const subscription = watch();
      if (opened) sockets[0].open();
      end({ ...context, subscription });
      if (!opened) sockets[0].open();
      subject.next('in between');
      log.attempt(() => watch(subject, 'again').closed);
      sockets[0].end(true);
      sockets[1]?.open();
      sockets[1]?.receive(1);
    });
  }
}

withSocket(
  'a serializer that throws',
  ({ subject, sockets, watch }) => {
    watch();
    sockets[0].open();
    subject.next({ code: 3002 });
  },
  { serializer: raise },
);

withSocket(
  'a deserializer that throws',
  ({ sockets, watch }) => {
    watch();
    sockets[0].open();
    sockets[0].receive(1);
  },
  { deserializer: raise },
);

withSocket('a constructor that throws', ({ watch }) => [watch(), watch()], {
  WebSocketCtor: function () {
    raise('refused');
  },
});

withSocket('operators keep the class, and retry reconnects', ({ rx, subject, sockets, watch, log }) => {
  const piped = subject.pipe(rx.map(String), rx.retry(1));
  log(piped instanceof rx.WebSocketSubject, subject instanceof rx.Subject);
  watch(piped);
  piped.next('through the piped subject');
  for (const index of [0, 1]) {
    sockets[index].open();
    sockets[index].receive(index);
    sockets[index].end(false);
  }
});

withSocket(
  'multiplex announces each channel, and closes with the last',
  ({ rx, subject, sockets, watch }) => {
    const channel = (name) =>
      subject.multiplex(
        () => `join ${name}`,
        () => `leave ${name}`,
        (value) => value === name,
      );
    const a = watch(channel('a'), 'a');
    watch(channel('b').pipe(rx.take(2)), 'b');
    sockets[0].open();
    for (const value of 'abc') sockets[0].receive(value);
    a.unsubscribe();
    for (const value of 'ab') sockets[0].receive(value);
  },
);

withSocket('multiplex with callbacks that throw', ({ subject, sockets, watch }) => {
  for (const callbacks of [
    [raise, String, Boolean],
    [String, raise, Boolean],
    [String, String, raise],
  ]) {
    const subscription = watch(subject.multiplex(...callbacks));
    sockets.at(-1).open();
    sockets.at(-1).receive(1);
    subscription.unsubscribe();
  }
});

same('a WebSocketSubject made of a stream and an observer', (rx, log) => {
  const subject = new rx.WebSocketSubject(rx.of(1), log.observer('in'));
  subject.subscribe(log.observer('out'));
  subject.next(2);
});

same('closingObserver is given undefined', (rx, log) => {
  const sockets = mockSockets(log);
  const subject = rx.webSocket({ url: 'ws://mock', closingObserver: { next: (...args) => log(args) } });
  subject.subscribe();
  sockets[0].open();
  subject.complete();
});

// RxJS lets the socket that was given up put an end to its successor.
test.each([
  ['fails', (socket) => socket.onerror('closed before it was open')],
  ['opens after all', (socket) => socket.open()],
  ['closes', (socket) => socket.end(false)],
])('a socket that was given up and then %s leaves the next one alone', async (_, lastWord) => {
  const entries = await trace(dropIn, (rx, log) => {
    const sockets = mockSockets(log);
    const subject = rx.webSocket('ws://mock');
    subject.subscribe().unsubscribe();
    subject.next('join');
    subject.subscribe(log.observer());
    lastWord(sockets[0]);
    sockets[1].open();
    sockets[1].receive('news');
  });
  expect(entries.slice(-2)).toEqual([`[ 'send', '"join"' ]`, "[ '', 'next', 'news' ]"]);
});

test('a socket that is given up as it opens does not take what is meant for the next', async () => {
  const entries = await trace(dropIn, (rx, log) => {
    const sockets = mockSockets(log);
    const opened = new rx.Subject();
    const subject = rx.webSocket({ url: 'ws://mock', openObserver: opened });
    const topics = opened.pipe(
      rx.take(1),
      rx.map(() => 'b'),
      rx.startWith('a'),
    );
    topics
      .pipe(
        rx.switchMap((name) =>
          subject.multiplex(
            () => name,
            () => 'leave',
            Boolean,
          ),
        ),
      )
      .subscribe();
    sockets[0].open();
    sockets[1].open();
  });
  expect(entries.at(-1)).toBe(`[ 'send', '"b"' ]`);
});
