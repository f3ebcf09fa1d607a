import { bufferUntilChanged, mergeSorted, type Observable, of, reorder } from '@weirx/core';
import { expectTypeOf, it } from 'vitest';

interface Click {
  at: Date;
  x: number;
}
interface Key {
  at: Date;
  key: string;
}
declare const clicks: Observable<Click>;
declare const keys: AsyncIterable<Key>;

it('merges sources of different kinds and values into their union', () => {
  expectTypeOf(mergeSorted([clicks, keys], (event) => event.at)).toEqualTypeOf<Observable<Click | Key>>();
  expectTypeOf(mergeSorted({ clicks, keys }, (event) => event.at)).toEqualTypeOf<Observable<Click | Key>>();
  // @ts-expect-error: an object is no key
  mergeSorted([clicks], (event) => event);
});

it('takes the type of the values from the stream, and not from the callbacks', () => {
  const windows = clicks.pipe(
    reorder((click) => click.at, { lateness: 1, onLate: console.warn }),
    bufferUntilChanged((click) => click.x),
  );
  expectTypeOf(windows).toEqualTypeOf<Observable<Click[]>>();
  // @ts-expect-error: there is no default lateness
  of(1).pipe(reorder(Number, {}));
});
