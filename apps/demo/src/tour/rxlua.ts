import { Observable } from '@weirx/ports/rxlua';

function* dice(): Generator<number> {
  yield* [2, 6, 2, 5];
}

export const stream = Observable.fromCoroutine(dice).distinct().sum().delay(400);
