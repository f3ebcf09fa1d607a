import { describe, expect, test } from 'vitest';
import { browserName, open } from './browser.js';
import { staticSite } from './static-site.js';

const address = staticSite(
  {
    '/': '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/start.js"></script>',
    '/start.js': `import * as core from '/weirx/core/dist/esm/index.js'; window.weirx = core;`,
  },
  "default-src 'self' data:",
);
const inPage = async (script) => (await open(address())).evaluate(script);

// Firefox has no Observable of its own.
describe.runIf(browserName === 'chromium')('toPlatformObservable', () => {
  test('passes values on at once, and an abort unsubscribes at once', async () => {
    const log = await inPage(() => {
      const { finalize, fromEvent, toPlatformObservable } = weirx;
      const log = [];
      const [target, controller] = [new EventTarget(), new AbortController()];
      const stream = toPlatformObservable(fromEvent(target, 'tick').pipe(finalize(() => log.push('left'))));
      stream.map((_, index) => index).subscribe((index) => log.push(index), { signal: controller.signal });
      for (const name of ['tick', 'tick']) target.dispatchEvent(new Event(name));
      controller.abort();
      target.dispatchEvent(new Event('tick'));
      return [stream instanceof Observable, ...log];
    });
    expect(log).toEqual([true, 0, 1, 'left']);
  });

  test('stops an endless source, and passes on both kinds of end', async () => {
    const outcomes = await inPage(() => {
      const { from, lastValueFrom, of, range, throwError, toPlatformObservable } = weirx;
      return Promise.all([
        toPlatformObservable(range(0, Infinity)).take(2).toArray(),
        toPlatformObservable(throwError(() => 'boom'))
          .toArray()
          .catch(String),
        lastValueFrom(from(toPlatformObservable(of(1, 2)))),
      ]);
    });
    expect(outcomes).toEqual([[0, 1], 'boom', 2]);
  });
});
