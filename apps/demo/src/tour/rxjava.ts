import { Observable, TimeUnit } from '@weirx/ports/rxjava';

export const stream = Observable.interval(200, TimeUnit.MILLISECONDS)
  .map((tick) => 3 - tick)
  .takeUntil((left) => left === 0);
