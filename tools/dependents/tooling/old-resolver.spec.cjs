// For Jest 27, which ignores `exports`.
test('finds the subpaths', () => {
  const { Observable, of } = require('rxjs');
  const seen = [];
  of(1)
    .pipe(require('rxjs/operators').map((n) => n + 1))
    .subscribe((n) => seen.push(n));
  expect(seen).toEqual([2]);
  expect(require('rxjs/internal/Observable').Observable).toBe(Observable);
  for (const path of ['testing', 'ajax', 'fetch', 'webSocket'])
    expect(require(`rxjs/${path}`)).not.toEqual({});
});
