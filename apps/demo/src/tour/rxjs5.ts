import { Observable } from '@weirx/ports/rxjs5';

export const stream = Observable.timer(300)
  .switchMapTo(Observable.throw(new Error('offline')))
  .startWith('try')
  .retry(2);
