import { count, groupBy, mergeMap, range } from '@weirx/core';

range(0, 1000)
  .pipe(
    groupBy((n) => n, { pace: 'slowest' }),
    mergeMap(count(), 2),
  )
  .subscribe();
