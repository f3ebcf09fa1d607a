import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'rolldown';
import { afterEach, expect, it, vi } from 'vitest';
import * as rxjs from 'rxjs';

afterEach(() => void vi.useRealTimers());

/** A browser's bundle of some of the built drop-in's exports. */
async function bundleOf(names) {
  const entry = fileURLToPath(new URL('../dist/esm/index.js', import.meta.url));
  const source = `export { ${names} } from ${JSON.stringify(entry)};`;
  const { output } = await build({
    input: 'entry',
    platform: 'browser',
    tsconfig: false,
    plugins: [
      { resolveId: (id) => (id === 'entry' ? id : null), load: (id) => (id === 'entry' ? source : null) },
    ],
    output: { format: 'iife', name: 'rx' },
    write: false,
  });
  return output[0].code;
}

async function load(names) {
  const code = await bundleOf(names);
  vi.useFakeTimers({ now: 0 });
  return runInNewContext(`${code}; rx`, { setInterval, clearInterval, setTimeout, Date });
}

it.each([
  ['debounceTime', /class (ActionLine|Heap|AsyncScheduler)\b|(ActionLine|Heap|AsyncScheduler) = class/],
  ['combineLatest, of, from', /function observeOn|class Backlog|Backlog = class/],
])('a bundle of %s leaves out what it has no use for', async (names, needless) => {
  expect(await bundleOf(names)).not.toMatch(needless);
  expect(await bundleOf(`${names}, asyncScheduler, observeOn`)).toMatch(needless);
});

it("with no asyncScheduler in the bundle, timers fire as RxJS's do", async () => {
  function timeline({ bufferTime, debounceTime, delay, interval, merge, take, timer }) {
    const seen = [];
    const start = Date.now();
    merge(
      interval(10).pipe(take(4)),
      timer(5, 15).pipe(take(3), delay(5)),
      interval(4).pipe(take(5), debounceTime(6)),
      interval(7).pipe(take(4), bufferTime(10)),
    ).subscribe((value) => seen.push(`${Date.now() - start}: ${value}`));
    vi.advanceTimersByTime(100);
    return [...seen, vi.getTimerCount()];
  }
  const bundled = await load('bufferTime, debounceTime, delay, interval, merge, take, timer');
  expect(timeline(bundled)).toEqual(timeline(rxjs));
});

it('with it, a spy sees them', async () => {
  const { asyncScheduler, timer } = await load('asyncScheduler, timer');
  const schedule = vi.spyOn(asyncScheduler, 'schedule');
  timer(5).subscribe().unsubscribe();
  expect(schedule).toHaveBeenCalledOnce();
});
