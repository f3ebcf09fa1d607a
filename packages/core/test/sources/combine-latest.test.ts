import { combineLatest, of } from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { expect, it, vi } from 'vitest';

it('keeps a value that is sent in during an error from the selector', () => {
  const [a, b] = [new Subject(), new Subject()];
  const selector = vi.fn();
  const error = vi.fn(() => a.next('late'));
  combineLatest([a, b], selector).subscribe({ error });
  a.next(1);
  b.next(2);
  b.error('boom');
  expect([selector.mock.calls, error.mock.calls]).toEqual([[[1, 2]], [['boom']]]);
});

it('gives each row of a dictionary as a new object, whatever its keys are called', () => {
  const rows = [];
  combineLatest({ ['__proto__']: of({}), n: of(1, 2) }).subscribe((row) => rows.push(Object.entries(row)));
  expect(rows).toEqual(
    [1, 2].map((n) => [
      ['__proto__', {}],
      ['n', n],
    ]),
  );
});
