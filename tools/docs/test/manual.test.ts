import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { examplesOf } from '../src/examples.js';
import { brokenLinks } from '../src/links.js';
import { manualPages, readPage } from '../src/pages.js';
import { Workbench } from '../src/workbench.js';

const pages = manualPages();
const examples = pages.flatMap(examplesOf);

describe.concurrent("the manual's examples", () => {
  let workbench: Workbench;
  beforeAll(() => void (workbench = new Workbench(examples)));
  afterAll(() => workbench.remove());

  it('type-check', async () => {
    expect(examples).not.toHaveLength(0);
    expect((await workbench.typeErrors()).join('\n')).toBe('');
  });

  for (const example of examples) {
    it(`${example.page}:${example.line} prints what it shows`, async () => {
      const fault = await workbench.run(example);
      if (fault) expect.fail(fault);
    });
  }
});

describe.concurrent('under the inspector', () => {
  const healthy = examples.filter(({ page }) => /recipes|async|services/.test(page));
  const prelude = `import { inspect as watch } from '@weirx/inspect';
    watch({ stallAfter: 1000, onWarning: ({ message }) => console.log(message) });`.replace('\n', '');
  let workbench: Workbench;
  beforeAll(() => void (workbench = new Workbench(healthy, prelude)));
  afterAll(() => workbench.remove());

  it.each(healthy)('$page:$line prints the same, and no warning', async (example) => {
    expect(await workbench.run(example)).toBeUndefined();
  });
});

it("the manual's links lead somewhere", () => {
  expect(pages.flatMap(brokenLinks).join('\n')).toBe('');
});

it('the guide to operators leaves none out', () => {
  const guide = readPage('docs/operators.md').text;
  const names = ['sources', 'operators', 'multicast'].flatMap((page) =>
    readPage(`docs/api/${page}.md`).text.match(/(?<=^### )[a-z]\w*/gm),
  );
  expect(names.filter((name) => !guide.includes(`[\`${name}\`]`))).toEqual([]);
});
