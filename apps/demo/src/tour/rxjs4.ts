import { Observable } from '@weirx/ports/rxjs4';

export const stream = Observable.generateWithRelativeTime(
  1,
  (wait) => wait <= 8,
  (wait) => wait * 2,
  (wait) => wait,
  (wait) => wait * 100,
);
