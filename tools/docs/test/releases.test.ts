import { expect, it, onTestFinished } from 'vitest';
import { releasedPrograms, releases } from '../src/releases.js';
import { Workbench } from '../src/workbench.js';

const harmless = [
  // An unused expectation of an error only shows that more is accepted now.
  /error TS2578/,
  // These assert that a click is exactly an `Event`. It is now a `PointerEvent`, which is one.
  /^(e38094c|96e5345)\/packages\/core\/test\/types\/sources\.test-d\.ts\((85|94),/,
];

it("what compiled against each release compiles against today's packages", async () => {
  const all = releases();
  expect(all.map(({ name }) => name)).toEqual(expect.arrayContaining(['e38094c', '96e5345']));
  const workbench = new Workbench(all.flatMap(({ examples }) => examples));
  onTestFinished(() => workbench.remove());
  for (const { examples, typeTests } of all) {
    expect(Math.min(examples.length, Object.keys(typeTests).length)).toBeGreaterThan(10);
    workbench.add(typeTests);
  }
  workbench.add({ ...releasedPrograms(), 'canary.ts': "import { absent } from '@weirx/core';" });

  const errors = (await workbench.typeErrors()).filter((error) => !harmless.some((kind) => kind.test(error)));
  expect(errors).toEqual([expect.stringMatching(/^canary\.ts.*absent/)]);
}, 180_000);
