import { vi } from 'vitest';
import { raise, same, settled } from './side-by-side.js';

function mockFetch(log) {
  vi.stubGlobal('fetch', (input, { signal, ...init }) => {
    log('fetch', input.url ?? input, init, signal.aborted);
    return new Promise((resolve, reject) => {
      const abort = () => (log('aborted'), reject(signal.reason.name));
      if (signal.aborted) abort();
      signal.addEventListener('abort', abort);
      queueMicrotask(() => resolve({ text: async () => 'body' }));
    });
  });
}

const selectors = {
  'no selector': undefined,
  'a selector': (response) => response.text(),
  'a selector that never ends': () => new Promise(() => {}),
  'a selector that throws': () => raise('no'),
  'a selector that returns no stream': () => 5,
};

for (const [name, selector] of Object.entries(selectors)) {
  same(`with ${name}, leaving early, at the first value or late`, async (rx, log) => {
    mockFetch(log);
    const stream = rx.fromFetch('/p', { method: 'HEAD', selector });
    stream.subscribe(log.observer('early')).unsubscribe();
    await settled();
    stream.pipe(rx.take(1)).subscribe(log.observer('first'));
    await settled();
    const subscription = stream.subscribe(log.observer('late'));
    await settled();
    subscription.unsubscribe();
  });
}

same("a signal aborts, but not with its reason, and a Request's does not", async (rx, log) => {
  mockFetch(log);
  const controller = new AbortController();
  const { signal } = controller;
  const streams = [
    rx.fromFetch('/p', { signal }),
    rx.fromFetch(new Request('http://localhost/p', { signal })),
  ];
  const outcomes = () => Promise.allSettled(streams.map((stream) => rx.lastValueFrom(stream)));
  const pending = outcomes();
  controller.abort(new RangeError('mine'));
  log(await pending, await outcomes());
});
