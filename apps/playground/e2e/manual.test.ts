import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { examplesOf, outputFault } from '../../../tools/docs/src/examples.js';
import { manualPages, root } from '../../../tools/docs/src/pages.js';
import { inScope, onDemand, packageNamedBy } from '../src/code/packages.js';
import { nodesOf, parseCode } from '../src/code/parse.js';
import { open, paste } from './browser.js';

const offered = Object.keys({ ...inScope, ...onDemand });
/** Those of our packages that are for Node, or for a page with React. */
const foreign = /^@weirx\/(react|inspect\/register|.*\/node)$/;

/** Node's globals, and the test tools that use its garbage collector. */
const nodeOnly = ['process', 'Buffer', 'checkOperator', 'operatorContracts'];

/** Whether an example needs Node or a package that the playground lacks, judged by its text and not by running it. */
function needsMore({ code }) {
  return [...nodesOf(parseCode(code).program)].some((node) =>
    node.type.startsWith('Import') && node.source
      ? !offered.includes(packageNamedBy(node.source.value))
      : node.meta?.name === 'import' || nodeOnly.includes((node.object ?? node.callee)?.name),
  );
}

test('the playground has every package of ours that a worker can use', () => {
  const { paths } = JSON.parse(readFileSync(`${root}/tsconfig.json`, 'utf8')).compilerOptions;
  expect(Object.keys(paths).filter((name) => !offered.includes(name) && !foreign.test(name))).toEqual([]);
});

test("the manual's examples print what they show when pasted", { timeout: 600_000 }, async () => {
  const all = manualPages().flatMap(examplesOf);
  const examples = all.filter((example) => !needsMore(example));
  expect(examples.length).toBeGreaterThan(all.length * 0.6);
  const page = await open();
  await page.waitForSelector('.outer');
  for (const example of examples) {
    await paste(page, example.code);
    const lines = await page.locator('#printed samp').allTextContents();
    const place = `${example.page}:${example.line}`;
    expect.soft(await page.textContent('#code-problem'), place).toBe('');
    expect.soft(outputFault(example, lines.map((line) => `${line}\n`).join('')), place).toBeUndefined();
  }
  const left = all.filter(needsMore).map(({ page, line }) => `${page}:${line}`);
  console.log(`Pasted ${examples.length} of ${all.length} examples. These need more: ${left.join(' ')}`);
});
