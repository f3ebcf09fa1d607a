import { Observable } from '@weirx/ports/rxsmalltalk';

export const stream = Observable.range(1, 9)
  .select((n) => n % 3 === 0)
  .delay(300);
