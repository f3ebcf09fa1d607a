import { expect, test } from 'vitest';
import { lanesOf, printedBy, run } from './drawing.js';

test.each([
  ['a renamed import', "import { of as just } from '@weirx/core'; just(1).subscribe(console.log)"],
  ['a namespace', "import * as rx from 'weirx/core'; rx.of(1).subscribe(console.log)"],
  [
    'an import after its use',
    "console.log(new V(1).now());\nimport { VirtualTimeScheduler as V } from '@weirx/schedulers'",
  ],
  [
    'an import of types',
    "import { type Operator, Observer } from '@weirx/core'; let o: Observer; console.log(1)",
  ],
  ['import()', "const { of } = await import('@weirx/core'); of(1).subscribe(console.log)"],
  [
    'exports',
    'export const n = 1\nexport default function f() { return n }\nexport { n as m }\nconsole.log(f())',
  ],
  ['an export with no name', 'export default class {}\n[1].forEach((n) => console.log(n))'],
  ['type arguments that are JavaScript too', 'of<number>(1).subscribe(console.log)'],
  ['comparisons that are TypeScript too', 'const p = 1, q = 2; console.log([p < q, q > (p)].length - 1)'],
  [
    'an enum and a class',
    'enum E { a, b } class C { constructor(readonly e: E) {} } console.log(new C(E.b).e)',
  ],
  [
    'a bare yield among types',
    'function* f(): any { console.log(yield, ...[]) } const g = f(); g.next(); g.next(1)',
  ],
  ['await', 'console.log(await lastValueFrom(of(1)))'],
  ['a pipe that ends in a promise', 'console.log(await of(1).pipe(lastValueFrom))'],
  ['a throw with no space', 'try { throw"1" } catch (error) { console.log(error) }'],
])('%s is accepted', async (_, code) => {
  expect(await printedBy(code)).toEqual(['1@0']);
});

test('the last expression is subscribed after an await', async () => {
  const outcome = await run('await new Promise((r) => setTimeout(r, 3));\nof(1 as number)');
  expect(lanesOf(outcome)).toEqual([[expect.stringMatching(/^of\(1 ?\)$/), '^3 1@3 |@3']]);
});
