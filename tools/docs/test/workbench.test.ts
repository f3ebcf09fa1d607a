import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { examplesOf } from '../src/examples.js';
import { brokenLinks } from '../src/links.js';
import { Workbench } from '../src/workbench.js';

const blocks = [
  'console.log(1 + 1); // → 2',
  'console.log(1); // → 1\nconsole.log(2); // → 3',
  'console.log(1); // → 1\nconsole.log(2);',
  "throw new Error('broken');",
  "import './absent.js';\nconst count: number = 'three';",
];
const text = `# Page\n${blocks.map((code) => `\`\`\`ts\n${code}\n\`\`\`\n`).join('')}\`\`\`sh\nls\n\`\`\`\n`;
const examples = examplesOf({ path: 'page.md', text });

describe.concurrent('a page with mistakes', () => {
  let workbench: Workbench;
  beforeAll(() => void (workbench = new Workbench(examples)));
  afterAll(() => workbench.remove());

  it('has each failed run reported by page and line, and the sound one not', async () => {
    expect(await Promise.all(examples.map((example) => workbench.run(example)))).toEqual([
      undefined,
      expect.stringMatching(/^page.md:7: shows "3" but prints "2"/),
      expect.stringMatching(/^page.md:10: shows nothing more but prints "2"/),
      expect.stringMatching(/^page.md:14: failed:[^]*broken/),
      expect.stringMatching(/^page.md:17: Could not resolve/),
    ]);
  });

  it('has its type errors reported by page and line', async () => {
    expect(await workbench.typeErrors()).toContainEqual(expect.stringMatching(/^page.md:18: error TS2322/));
  });
});

it('finds a link to a missing file or heading', () => {
  const links = '# A `b`\n[ok](#a-b) [ok](../LICENSE) [no](#c) [no](absent.md) [no](architecture.md#absent)';
  expect(brokenLinks({ path: 'docs/page.md', text: links })).toEqual([
    'docs/page.md: #c',
    'docs/page.md: absent.md',
    'docs/page.md: architecture.md#absent',
  ]);
});
