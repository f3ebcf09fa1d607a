import { expect, test } from 'vitest';
import { printedBy, run } from './drawing.js';

test('values are printed as Node prints them, and as they were at the time', async () => {
  const code = `const list = [1, 'a']; console.log('%s!', 'x', list, new Map([[1, { b: 2n }]])); list.pop();
    console.error(new RangeError('far'))`;
  expect(await printedBy(code)).toEqual(["x! [ 1, 'a' ] Map(1) { 1 => { b: 2n } }@0", 'RangeError: far@0']);
});

test('what was printed before an error is kept', async () => {
  const { output, problem } = await run('console.log(1); null.x');
  expect([output.entries.length, problem]).toEqual([1, expect.stringContaining('TypeError')]);
});
