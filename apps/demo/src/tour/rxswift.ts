import { MainScheduler, Observable } from '@weirx/ports/rxswift';

export const stream = Observable.interval(0.3, { scheduler: MainScheduler.instance })
  .scan(0, { accumulator: (total, tick) => total + tick })
  .take({ for: 1.4 });
