import { average, concat, EMPTY, of, sum, throwError } from '@weirx/core';
import { describe, expect, it } from 'vitest';
import { record, valuesOf } from '../fixtures/record.js';

describe.each([
  ['sum', sum, { plain: 9, weighted: 4, empty: [0] }],
  ['average', average, { plain: 3, weighted: 2, empty: [] }],
])('%s', (_, aggregate, { plain, weighted, empty }) => {
  it('emits once, and starts afresh for each subscriber', () => {
    const result = of(1, 2, 6).pipe(aggregate());
    expect([valuesOf(result), valuesOf(result)]).toEqual([[plain], [plain]]);
  });

  it('gives its selector the value and the index', () => {
    expect(valuesOf(of('a', 'bc').pipe(aggregate((text, index) => text.length + index)))).toEqual([weighted]);
  });

  it(`gives [${empty}] for an empty source`, () => {
    expect(valuesOf(EMPTY.pipe(aggregate()))).toEqual(empty);
  });

  it('gives no partial result with an error', () => {
    const failing = concat(
      of(1),
      throwError(() => 'boom'),
    );
    expect(record(failing.pipe(aggregate()))).toMatchObject({ values: [], error: 'boom' });
  });
});
