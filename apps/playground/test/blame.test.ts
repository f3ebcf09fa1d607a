import { expect, test } from 'vitest';
import { run } from './drawing.js';

test.each([
  ['a.pipe(\n  take(2)', 2, 'Line 2, column 10: Unexpected token'],
  ['let n: number;\nlet n;', 2, "Identifier 'n' has already been declared"],
  ['a.pipe(\n  mpa(String))', 2, 'ReferenceError: mpa is not defined. Did you mean map?'],
  ['a.pipe(switchmap(of))', 1, 'Did you mean switchMap?'],
  ['a.pipe(debounceTme(1))', 1, 'Did you mean debounceTime?'],
  ['const total = 1;\nof(totl)', 2, 'Did you mean total?'],
  ['a.pipe(frobnicate())', 1, /frobnicate is not defined\.$/],
  ['merge(a, c)', 1, 'Add a source'],
  [
    'a.pipe(\n  take(1),\n  map((n) =>\n n.x.y))',
    4,
    'Line 4: TypeError: Cannot read properties of undefined',
  ],
  ['EMPTY\n  .pipe(\n    first())\n  .subscribe()', 3, 'EmptyError'],
  ['\na.pipe(bufferCount(0))', 2, 'bufferCount: size must be'],
  ['a.pipe(\n3)', 2, '3 is not an operator'],
  ['a.pipe(toArray)', 1, 'toArray is not an operator, but makes one'],
  ['a.pipe(take(1)).subscrbe()', 1, /^[^$]*subscrbe is not a function/],
  ['b.subscribe()', undefined, 'Nothing handles the error'],
  ['setTimeout(() => {\n  null.x;\n}, 5)', 2, 'TypeError'],
  ['setInterval(() => {\n  throw { code: 7 };\n}, 5)', 2, 'Nothing handles the error “{code:7}”'],
  ['await 1;\nawait Promise.reject("no")', 2, 'Nothing handles the error “no”'],
  ['await 1;\nawait firstValueFrom(NEVER)', 2, 'What is awaited here never comes'],
  ["import {\n  of,\n} from '@weirx/core';\ninterface A {\n  n: 1 }\nof(null.x as A)", 6, 'TypeError'],
  ["import {\n  fliter } from '@weirx/core'; fliter", 2, 'does not export fliter. Did you mean filter?'],
  ["import { Subject } from '@weirx/core'; Subject", 1, 'It is in @weirx/subjects'],
  ["import { of } from '@weirx/coer'; of", 1, 'Did you mean @weirx/core?'],
  ["\nimport fs from 'node:fs'; fs", 2, 'no package “node:fs”. Run this code in Node.'],
  ['import.meta.url', 1, 'no import.meta'],
])('the mistake in %j is placed and explained', async (code, line, problem) => {
  expect(await run(code, '-1|', '-#')).toEqual(
    expect.objectContaining({
      line,
      problem:
        typeof problem === 'string' ? expect.stringContaining(problem) : expect.stringMatching(problem),
    }),
  );
});
