import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { bundleOf, bundles, gzippedSize } from '../src/bundle-size.js';

const [smallest, everyday] = bundles;

it("the smallest bundle is below RxJS's", async () => {
  expect(await gzippedSize(smallest.names)).toBeLessThan(await gzippedSize(smallest.names, 'rxjs'));
});

// What takes it past RxJS's is the pause, which keeps the values of hot streams.
it("the everyday bundle is at most a twentieth above RxJS's", async () => {
  expect(await gzippedSize(everyday.names)).toBeLessThan(1.05 * (await gzippedSize(everyday.names, 'rxjs')));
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
