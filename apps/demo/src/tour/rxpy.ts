import { Observable } from '@weirx/ports/rxpy';

export const stream = Observable.from_list([1, 2, 3, 9, 10])
  .flat_map((at) => Observable.timer(at * 100).map(() => at))
  .throttle_with_timeout(300);
