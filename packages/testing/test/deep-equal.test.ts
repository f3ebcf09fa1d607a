import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { deepEqual } from '../src/assertions/deep-equal.js';
import { show } from '../src/assertions/show.js';

class Point {
  constructor(public x = 0) {}
}

const ring = (id) => {
  const node: any = { id };
  return (node.next = node);
};

const makers = [
  () => NaN,
  () => 0,
  () => -0,
  () => 1n,
  () => '1',
  () => null,
  () => undefined,
  () => [],
  () => [undefined],
  () => ({}),
  () => ({ x: undefined }),
  () => ({ x: 0 }),
  () => new Point(),
  () => new Point(1),
  () => new Date(1),
  () => new Date(2),
  () => /a/,
  () => /a/g,
  () => new URL('file:///a'),
  () => new URL('file:///b'),
  () => new Error('a'),
  () => new Error('b'),
  () => new TypeError('a'),
  () => new Error('a', { cause: 1 }),
  () => Object.assign(new Error('a'), { code: 1 }),
  () => new Map([[{ k: 1 }, 1]]),
  () => new Map([[{ k: 1 }, 2]]),
  () => new Set([[1]]),
  () => new Set([[2]]),
  () => Uint8Array.of(1),
  () => Uint8Array.of(2),
  () => Int8Array.of(1),
  () => Uint8Array.of(1).buffer,
  () => Uint8Array.of(2).buffer,
  () => ring(1),
  () => ring(2),
];

describe('structural equality', () => {
  it('tells each kind of value from every other, and so does its message', () => {
    for (const a of makers) {
      for (const b of makers) {
        expect([deepEqual(a(), b()), show(a()) === show(b())], `${a} and ${b}`).toEqual([a === b, a === b]);
      }
    }
  });

  it('ignores the order of keys, maps and sets', () => {
    expect(deepEqual({ a: 1, b: new Set([1, 2]) }, { b: new Set([2, 1]), a: 1 })).toBe(true);
  });

  it('does not call equal what it cannot see into', () => {
    expect(deepEqual(Promise.resolve(1), Promise.resolve(2))).toBe(false);
    expect(deepEqual(new WeakMap(), new WeakMap())).toBe(false);
    expect(
      deepEqual(
        () => 1,
        () => 1,
      ),
    ).toBe(false);
  });

  it("agrees with Node's", () => {
    const value = fc.anything({
      maxDepth: 2,
      maxKeys: 2,
      key: fc.constantFrom('a', 'b'),
      values: [fc.nat(1)],
      withMap: true,
      withSet: true,
    });
    const property = fc.property(
      value,
      value,
      (a, b) => deepEqual(a, b) === isDeepStrictEqual(a, b) && deepEqual(a, structuredClone(a)),
    );
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
