import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { bundleOf, bundles, gzippedSize } from '../src/bundle-size.js';

const [smallest, everyday] = bundles;

it('the smallest bundle meets its target', async () => {
  expect(await gzippedSize(smallest.names)).toBeLessThanOrEqual(smallest.target);
});

it('the everyday bundle meets its target', async () => {
  expect(await gzippedSize(everyday.names)).toBeLessThanOrEqual(everyday.target);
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
