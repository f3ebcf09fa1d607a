import { describe, expect, test } from 'vitest';
import { evaluate } from '../src/marbles/evaluate.js';
import { presets } from '../src/marbles/presets.js';
import { lanesOf, printedBy, run } from './drawing.js';

const preset = (name) => {
  const { code, sources } = presets.find((each) => each.name === name).sketch;
  return run(code, ...sources.map(({ marbles }) => marbles));
};

test.each(presets.map(({ name }) => name))('the example "%s" runs to its end and emits', async (name) => {
  const { problem, cutAt, stages } = await preset(name);
  expect({ problem, cutAt }).toEqual({});
  expect(stages.at(-1).lanes[0].marbles.length).toBeGreaterThan(1);
});

test('every stage is recorded, with its cancellation', async () => {
  expect(lanesOf(await run('a.pipe(map((n) => n + 1), delay(2), take(2))', '1-2-3---4|'))).toEqual([
    ['map((n) => n + 1)', '^0 2@0 3@2 4@4 !4'],
    ['delay(2)', '^0 2@2 3@4 !4'],
    ['take(2)', '^0 2@2 3@4 |@4'],
  ]);
});

test('an inner stream has a lane for each subscription', async () => {
  const outcome = await run('a.pipe(switchMap(() => timer(3).pipe(map(() => "x"))))', 'a-b|');
  expect(outcome.stages.map(({ inner }) => inner)).toEqual([true, true, false]);
  expect(lanesOf(outcome)[1]).toEqual(['map(() => "x")', '^0 !2', '^2 x@5 |@5']);
});

test('share, publish and shareReplay differ as their example says', async () => {
  expect(lanesOf(await preset('share, publish and shareReplay'))).toEqual([
    ['share()', '^0 1@2 2@5 3@9 |@12', '^7 3@9 |@12', '^15 1@17 2@20 3@24 |@27'],
    ['publish()', '^0 1@3 2@6 3@10 |@13', '^7 3@10 |@13', '^15 |@15'],
    ['shareReplay(1)', '^0 1@2 2@5 3@9 |@12', '^7 2@7 3@9 |@12', '^15 3@15 |@15'],
  ]);
});

test('a late subscriber misses the start of a hot source', async () => {
  const outcome = await evaluate({
    code: 'at(2, () => a.pipe(skip(0)).subscribe())',
    sources: [{ marbles: '-1-2|', hot: true }],
  });
  expect(lanesOf(outcome)).toEqual([['skip(0)', '^2 2@3 |@4']]);
});

test.each([
  ['a subject', 'const s = new Subject(); at(3, () => s.next({ n: [1] })); s', '^0 {n:[1]}@3'],
  ['refCount', 'interval(2).pipe(take(1), publish(), refCount())', '^0 0@2 |@2'],
  ['a connectable', 'const c = timer(60_000).pipe(publish()); c.connect(); c', '^0 0@60000 |@60000'],
  [
    'a promise',
    'a.pipe(mergeMap(async (n) => { await new Promise((r) => setTimeout(r, 5)); return n; }))',
    '^0 1@6 |@6',
  ],
  ['a spread of operators', 'const steps = [map((n) => -n)]; a.pipe(...steps, take(1))', '^0 -1@1 |@1'],
  ['a name that is already in scope', 'const take = 7, a = of({ take }); (a) // done', '^0 {take:7}@0 |@0'],
  ['a value that holds itself', 'const o = []; o.push(o); of(o)', '^0 [[[…]]]@0 |@0'],
])('%s works in virtual time', async (_, code, lane) => {
  const outcome = await run(code, '-1|');
  expect(outcome.problem).toBeUndefined();
  expect(lanesOf(outcome).at(-1)[1]).toBe(lane);
});

test.each([
  ['new Date(0)', '1970-01-01'],
  ['new Date(61_000)', '1970-01-01T00:01:01Z'],
  ['{ at: new Date(5) }', '{at:1970-01-01T00:00:00.005Z}'],
  ['new Date(NaN)', 'Invalid Date'],
  ['[Promise.resolve(1)]', '[promise]'],
  ['/a+/g', '/a+/g'],
  ['new URL("https://example.com/a")', 'https://example.com/a'],
  ['new WeakMap()', 'WeakMap'],
  ['new (class Ticket {})()', 'Ticket'],
  ['Object.create(null)', '{}'],
])('%s is drawn as %s', async (code, label) => {
  expect((await run(`of(${code})`)).stages[0].lanes[0].marbles[0].label).toBe(label);
});

test('a subscription keeps a scheduler of its own, and is drawn by that clock', async () => {
  const outcome = await run(`import { VirtualTimeScheduler } from '@weirx/schedulers';
    const scheduler = new VirtualTimeScheduler(5000);
    interval(10).subscribe(undefined, { scheduler });
    scheduler.advanceBy(25);`);
  expect(lanesOf(outcome)).toEqual([['interval(10)', '^0 0@10 1@20']]);
});

test.each(['Subject()', 'ReplaySubject(1)'])(
  'drawing a %s behind a pause loses none of its values',
  async (kind) => {
    const code = `const events = new ${kind};
    for await (const event of events.pipe(startWith('a', 'b'))) {
      console.log(event);
      if (event === 'a') ['x', 'y'].forEach((value) => events.next(value));
      if (event === 'b') events.complete();
    }`;
    expect(await printedBy(code)).toEqual(['a@0', 'b@0', 'x@0', 'y@0']);
  },
);

test('a value keeps the colour of the one that caused it', async () => {
  const { stages } = await run('a.pipe(map((n) => n * 10), delay(9))', '2-1|');
  expect(stages[1].lanes[0].marbles.slice(0, 2).map(({ tint }) => tint)).toEqual([1, 0]);
});

describe('an endless pipeline is cut off', () => {
  test.each([
    'interval(3)',
    'interval(0)',
    'interval(1000).pipe(ignoreElements())',
    'range(0, Infinity).pipe(toArray())',
    'EMPTY.pipe(repeat())',
    'a.pipe(repeat())',
    'of(1).pipe(expand((n) => of(n)))',
  ])('%s', async (code) => {
    const { cutAt, problem, stages } = await run(code, '-1|');
    expect(problem).toBeUndefined();
    expect(cutAt).toBeTypeOf('number');
    expect(JSON.stringify(stages).length).toBeLessThan(50_000);
  });

  test('and only its beginning is drawn', async () => {
    const { cutAt, stages } = await run('interval(100)');
    expect([cutAt, stages[0].lanes[0].marbles.length, stages[0].lanes[0].omitted]).toEqual([1600, 16, 0]);
  });

  test('but one that only takes long is not', async () => {
    expect(lanesOf(await run('interval(100).pipe(take(50), count())'))[2]).toEqual([
      'count()',
      '^0 50@5000 |@5000',
    ]);
  });

  test('nor one that has a million values, and ends', async () => {
    expect(lanesOf(await run('range(1, 1_000_000).pipe(count())'))[1]).toEqual([
      'count()',
      '^0 1000000@0 |@0',
    ]);
  });

  test('nor one that only has many values', async () => {
    const outcome = await run('range(1, 1000).pipe(sum())');
    expect(outcome.cutAt).toBeUndefined();
    expect(outcome.stages[0].lanes[0].omitted).toBe(900);
    expect(outcome.stages[0].lanes[0].listed.at(-1)).toEqual({ time: 0, label: '1000' });
    expect(lanesOf(outcome)[1]).toEqual(['sum()', '^0 500500@0 |@0']);
  });
});

test("a source's error is drawn, and is no mistake", async () => {
  const outcome = await run('a.pipe(skip(1))', '-#');
  expect(outcome.problem).toBeUndefined();
  expect(lanesOf(outcome)).toEqual([['skip(1)', '^0 #@1']]);
});
