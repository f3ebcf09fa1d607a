import { expect, test } from 'vitest';
import { printedBy, run } from './drawing.js';

test.each([
  ['setTimeout passes its arguments on', 'setTimeout(console.log, 5, "a", "b")', ['a b@5']],
  [
    'a delay may be left out, or be text',
    'setTimeout(console.log, "2", 2); setTimeout(() => console.log(0))',
    ['0@0', '2@2'],
  ],
  [
    'setInterval repeats until it is cleared',
    'let n = 0; const t = setInterval((x) => { console.log(x); if (++n === 2) clearInterval(t); }, 60_000, "x")',
    ['x@60000', 'x@120000'],
  ],
  [
    'the clocks agree',
    'globalThis.setTimeout(() => console.log(Date.now(), +new Date(), performance.now(), +new Date(3)), 7)',
    ['7 7 7 3@7'],
  ],
  [
    'AbortSignal.timeout',
    'const s = AbortSignal.timeout(9000); s.onabort = () => console.log(s.reason.name)',
    ['TimeoutError@9000'],
  ],
  ['a stream that is not drawn', 'console.log(await firstValueFrom(timer(60_000)))', ['0@60000']],
  [
    "Node's promised timers",
    `import { setTimeout as sleep } from 'node:timers/promises';
     console.log(await sleep(5, 'v'));
     await sleep(50, null, { signal: AbortSignal.timeout(2) }).catch(({ name }) => console.log(name));`,
    ['v@5', 'AbortError@7'],
  ],
  [
    'messages arrive before the clock moves',
    `const { port1, port2 } = new MessageChannel();
     port2.onmessage = ({ data }) => port2.postMessage(data + 1);
     port1.onmessage = ({ data }) => (data < 5 ? port1.postMessage(data) : console.log(data));
     port1.postMessage(0);
     setTimeout(() => port1.close(), 1);`,
    ['5@0'],
  ],
])('in virtual time: %s', async (_, code, printed) => {
  expect(await printedBy(code)).toEqual(printed);
});

test('an interval is endless, unless it is in the background', async () => {
  expect((await run('setInterval(() => {}, 1000)')).cutAt).toBeTypeOf('number');
  expect((await run('setInterval(() => {}, 1000).unref()')).cutAt).toBeUndefined();
});

test('the host gets its own back, after an error too', async () => {
  const globals = () => [setTimeout, setInterval, Date, Date.now, performance.now, console.log];
  const before = globals();
  await run('throw 1');
  expect(globals()).toEqual(before);
});
