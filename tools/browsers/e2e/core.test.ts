import { expect, test } from 'vitest';
import { browserName, open } from './browser.js';
import { staticSite } from './static-site.js';

// Core's own ES modules, with no bundler, under a policy that allows nothing else.
const policy =
  "default-src 'none'; script-src 'self'; connect-src 'self'; img-src data:; require-trusted-types-for 'script'";
const files = {
  '/': '<!doctype html><link rel="icon" href="data:,"><button>Press</button><script type="module" src="/start.js"></script>',
  '/watch.js': `window.violations = [];
    document.addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective));`,
  // Code that the test itself evaluates is exempt from the policy, so what must obey it is here.
  '/start.js': `import '/watch.js';
    import * as core from '/weirx/core/dist/esm/index.js';
    window.weirx = core;
    const odd = core.range(0, 200_000).pipe(core.filter((n) => n % 2), core.map((n) => n * 2), core.delay(1), core.sum());
    window.total = core.lastValueFrom(odd);
    document.addEventListener('keydown', () => { try { new Function(''); } catch {} });`,
  '/text': 'one\ntwo\nthree',
};
const address = staticSite(files, policy);
const openCore = () => open(address());

test('core runs under a strict Content Security Policy, and never trips it', async () => {
  const page = await openCore();
  expect(await page.evaluate(() => total)).toBe(20_000_000_000);
  expect(await page.evaluate(() => violations)).toEqual([]);
  // The policy is in force, and a breach would have been seen.
  await page.keyboard.press('a');
  await expect.poll(() => page.evaluate(() => violations.length)).toBeGreaterThan(0);
});

test('fromEvent hears real clicks, with its options, and removes its listener', async () => {
  const page = await openCore();
  await page.evaluate(() => {
    const { fromEvent, map, merge, take } = weirx;
    window.heard = [];
    // A listener that the browser still has is counted at each click.
    window.calls = 0;
    const { addEventListener, removeEventListener } = EventTarget.prototype;
    const counting = new Map();
    EventTarget.prototype.addEventListener = function (type, listener, options) {
      counting.set(listener, (event) => (calls++, listener(event)));
      addEventListener.call(this, type, counting.get(listener), options);
    };
    EventTarget.prototype.removeEventListener = function (type, listener, options) {
      removeEventListener.call(this, type, counting.get(listener), options);
    };
    merge(
      fromEvent(document.querySelector('button'), 'click'),
      fromEvent(document, 'click', { capture: true }),
    )
      .pipe(
        map(({ isTrusted, eventPhase }) => `${isTrusted} ${eventPhase}`),
        take(3),
      )
      .subscribe((event) => heard.push(event));
  });
  await page.click('button', { count: 3 });
  expect(await page.evaluate(() => heard)).toEqual(['true 1', 'true 2', 'true 1']);
  expect(await page.evaluate(() => calls)).toBe(3);
});

test("animationFrames emits on the browser's own frames, and asks for no more once it has ended", async () => {
  const page = await openCore();
  const { ours, theirs, requests } = await page.evaluate(async () => {
    const { animationFrames, lastValueFrom, take, toArray } = weirx;
    const request = requestAnimationFrame;
    let requests = 0;
    window.requestAnimationFrame = (callback) => (requests++, request(callback));
    const frames = lastValueFrom(animationFrames().pipe(take(5), toArray()));
    const theirs = [];
    while (theirs.length < 8) theirs.push(await new Promise(request));
    return { ours: await frames, theirs, requests };
  });
  expect(ours.map(({ timestamp }) => timestamp)).toEqual(theirs.slice(0, 5));
  expect(ours[4].elapsed).toBeGreaterThan(ours[0].elapsed);
  expect(requests).toBe(5);
});

test("a response's body is read as lines", async () => {
  const page = await openCore();
  const read = await page.evaluate(async () => {
    const { from, lastValueFrom, lines, toArray } = weirx;
    return lastValueFrom(from((await fetch('/text')).body).pipe(lines(), toArray()));
  });
  expect(read).toEqual(['one', 'two', 'three']);
});

test('backpressure and cancellation pass from a web stream, through a pipeline, to another', async () => {
  const page = await openCore();
  const { values, pulls, cancelled } = await page.evaluate(async () => {
    const { from, map, toReadableStream } = weirx;
    let pulls = 0;
    let cancelled = false;
    const endless = new ReadableStream({
      pull: (controller) => controller.enqueue(++pulls),
      cancel: () => void (cancelled = true),
    });
    const reader = toReadableStream(from(endless).pipe(map((n) => n * 10))).getReader();
    const values = [(await reader.read()).value, (await reader.read()).value];
    await new Promise((resolve) => setTimeout(resolve, 50));
    await reader.cancel();
    return { values, pulls, cancelled };
  });
  expect({ values, cancelled }).toEqual({ values: [10, 20], cancelled: true });
  expect(pulls).toBeLessThanOrEqual(4);
});

// Firefox has none.
test.skipIf(browserName === 'firefox')(
  "the browser's own Observable goes into from, with its end, its error and its teardown",
  async () => {
    const page = await openCore();
    const log = await page.evaluate(async () => {
      const { from, map, mergeMap, of, take } = weirx;
      const log = [String(Observable).includes('[native code]')];
      const observer = {
        next: (value) => log.push(value),
        error: (error) => log.push(error.message),
        complete: () => log.push('end'),
      };
      const long = new Observable((subscriber) => {
        subscriber.addTeardown(() => log.push('torn down'));
        for (let n = 1; n < 100 && subscriber.active; n++) subscriber.next(n);
      });
      from(long)
        .pipe(
          map((n) => n * 10),
          take(2),
        )
        .subscribe(observer);
      of('inner')
        .pipe(mergeMap((word) => Observable.from([word])))
        .subscribe(observer);
      from(new Observable((subscriber) => subscriber.error(new Error('failed')))).subscribe(observer);
      const button = document.querySelector('button');
      const clicks = from(button.when('click'))
        .pipe(map(({ type }) => type))
        .subscribe(observer);
      button.click();
      clicks.unsubscribe();
      button.click();
      return log;
    });
    expect(log).toEqual([true, 10, 20, 'end', 'torn down', 'inner', 'end', 'failed', 'click']);
  },
);
