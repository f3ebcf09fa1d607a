import { expect, test } from 'vitest';
import { packed, valuesOf } from '../src/ports/runs.js';
import { upTo } from './fixtures/probes.js';

const row = (id) => ({ id, name: `row ${id}`, big: 1n, none: null, missing: undefined, zero: -0 });
const runOf = (values) => ({ kind: 'run', id: 1, values });

test('records of one shape are packed, and come out as clones would', () => {
  const values = upTo(20).map(row);
  const run = structuredClone(packed(runOf(values)));
  expect(run.keys).toEqual(Object.keys(values[0]));
  expect(valuesOf(run)).toStrictEqual(values);
  expect(valuesOf(run).map(Object.entries)).toEqual(values.map(Object.entries));
});

test.each([
  ['another order', { name: '', ...row(1) }],
  ['a key less', { id: 1 }],
  ['a key more', { ...row(1), more: 1 }],
  ['an object inside', { ...row(1), name: {} }],
  ['a class', Object.assign(new Date(), row(1))],
  ['no record', null],
])('one value with %s leaves the run as it is', (_, odd) => {
  for (const at of [0, 10]) {
    const run = runOf(upTo(20).map(row).with(at, odd));
    expect(packed(run)).toBe(run);
  }
});

test.each(['{}', '{"__proto__":null}'])('%s comes out as it went in', (text) => {
  const values = upTo(20).map(() => JSON.parse(text));
  expect(JSON.stringify(valuesOf(packed(runOf(values))))).toBe(JSON.stringify(values));
});
