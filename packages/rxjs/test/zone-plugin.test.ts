import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const { resolve } = createRequire(import.meta.url);
const zonesOn = (library) =>
  JSON.parse(execFileSync(process.execPath, [resolve('./programs/zone-plugin.cjs'), resolve(library)]));

test("under Zone.js's plugin for RxJS, everything runs in the zone that it does in RxJS", () => {
  const expected = zonesOn('rxjs');
  expect(expected['a producer, its teardown and an observer']).toEqual([
    'producer in made',
    'next 1 in subscribed',
    'teardown in made',
  ]);
  expect(zonesOn('../dist/cjs/index.js')).toEqual(expected);
});
