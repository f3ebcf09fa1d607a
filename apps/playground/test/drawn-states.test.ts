import { expect, test } from 'vitest';
import { lanesOf, printedBy, run } from './drawing.js';

test('a state, a computed and a held stream each get one row, under their names', async () => {
  const outcome = await run(
    `const form = { n: state(1) };
     const latest = hold(a, 0);
     const sum = computed(() => form.n.value + latest.value);
     at(4, () => transaction(() => { form.n.set(7); form.n.set(2); }));
     sum.pipe(skip(1))`,
    '--5---5|',
  );
  expect(lanesOf(outcome)).toEqual([
    ['n', '^0 1@0 2@4'],
    ['latest', '^0 0@0 5@2'],
    ['sum', '^0 1@0 6@2 7@4'],
    ['skip(1)', '^0 6@2 7@4'],
  ]);
});

test.each([
  "import { state as cell } from '@weirx/state'; const n = cell<number>(1)",
  "import * as s from '@weirx/state'; const n = s.state(1)",
  'class Store { n = (state)(1) } new Store()',
])('a state is drawn in %j', async (code) => {
  expect(lanesOf(await run(code))).toEqual([['n', '^0 1@0']]);
});

test('drawing starts nothing that nobody reads', async () => {
  const code = `const c = computed(() => console.log('computed'));
    const h = hold(defer(() => (console.log('subscribed'), NEVER)), 0);
    at(5, () => c.value);`;
  expect(await printedBy(code)).toEqual(['computed@5']);
});

test('a result that is equal is not drawn, and an error is', async () => {
  const outcome = await run(`const n = state(1);
    const parity = computed(() => { if (n.value === 4) throw 'four'; return [n.value % 2]; }, { equals: ([p], [q]) => p === q });
    effect(() => { try { parity.value; } catch {} });
    for (const time of [3, 4, 5]) at(time, () => n.set(time));`);
  expect(lanesOf(outcome)[1]).toEqual(['parity', '^0 [1]@0 four@4 [1]@5']);
});
