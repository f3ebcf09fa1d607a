import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { bundleOf, bundles, gzippedSize } from '../src/bundle-size.js';

const [smallest, everyday] = bundles;

// Bytes, minified and gzipped. Move a limit for new behaviour, never for its own sake, and trade no clarity to stay under one.
it.each([
  ['smallest bundle', 5790, smallest, undefined],
  ['smallest bundle of the drop-in', 6300, smallest, '@weirx/rxjs'],
  ['everyday bundle', 11_841, everyday, undefined],
])('the %s is at most %d bytes', async (_, limit, { names }, library) => {
  expect(await gzippedSize(names, library)).toBeLessThanOrEqual(limit);
});

it("RxJS is measured in today's syntax", async () => {
  expect(await bundleOf(smallest.names, 'rxjs')).toMatch(/\bclass\b/);
});

it.each(['shareReplay', 'mergeMap', 'rateLimit'])(
  '%s brings in neither the books of cleanup nor a tape',
  async (name) => {
    const found = async (names) =>
      (await bundleOf(names)).match(/anticipate\(\w+\)\{|skipThePast\(\)\{/g) ?? [];
    expect([await found([name]), (await found(['mapAsync', 'concat'])).length]).toEqual([[], 2]);
  },
);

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
