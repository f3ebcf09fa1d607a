import { expect, it } from 'vitest';
import { PathTally } from '../src/path-tally.js';

it('ranks by count, then by path', () => {
  const tally = ['/c', '/b', '__proto__', undefined, '/c', '/a'].reduce(
    (all, path) => all.add(path),
    new PathTally(),
  );
  expect(tally.top(3).map(({ path, count }) => count + path)).toEqual(['2/c', '1/a', '1/b']);
  expect(tally.margin).toBe(0);
});

it('stays small among endless paths, and is short by no more than its margin', () => {
  const tally = new PathTally(10_000);
  for (let index = 0; index < 20_000; index++) {
    tally.add(`/once/${index}`);
    if (index % 10 === 0) tally.add('/often');
    if (index % 200 === 0) tally.add('/seldom');
  }
  const kept = tally.top(Infinity);
  expect(kept.length).toBeLessThan(110);
  expect(kept[0]).toEqual({ path: '/often', count: 2000 });
  const seldom = kept.find(({ path }) => path === '/seldom')?.count ?? 0;
  expect(seldom).toBeLessThan(100);
  expect(seldom + tally.margin).toBeGreaterThanOrEqual(100);
});

it('does not keep the chunks that its paths were cut from', () => {
  const heapUsed = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const tally = new PathTally();
  const before = heapUsed();
  for (let index = 0; index < 500; index++)
    tally.add(`/a/long/enough/path/${index}`.padEnd(100_000).slice(0, 30));
  expect(heapUsed() - before).toBeLessThan(10_000_000);
  expect(tally.top(Infinity)).toHaveLength(500);
});
