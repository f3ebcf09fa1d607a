import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { bundleOf, bundles, gzippedSize } from '../src/bundle-size.js';

const [smallest, everyday] = bundles;

// What takes them past RxJS's is behaviour that every stream has: a pause that keeps the values of hot streams, and cleanup
// that is awaited. Move a limit for new behaviour, never for its own sake, and trade no clarity to stay under one.
it.each([
  ['smallest', 1.12, smallest],
  ['everyday', 1.4, everyday],
])("the %s bundle is at most %d times RxJS's", async (_, limit, { names }) => {
  expect(await gzippedSize(names)).toBeLessThan(limit * (await gzippedSize(names, 'rxjs')));
});

it.each([undefined, '@weirx/rxjs'])('a bundle holds no compiler (from %s)', async (library) => {
  expect(await bundleOf(everyday.names, library)).not.toMatch(/\bFunction\(/);
});

it('the smallest bundle still runs a subscription', async () => {
  const [of, map, filter] = runInNewContext(`${await bundleOf(smallest.names)}; used`);
  const seen = [];
  of(1, 2, 3)
    .pipe(
      map((n) => n * 2),
      filter((n) => n > 2),
    )
    .subscribe((n) => seen.push(n));
  expect(seen).toEqual([4, 6]);
});
