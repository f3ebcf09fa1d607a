// The differences in the types that the guide lists, each with its remedy.
import { castDraft, type Draft } from 'immer';
import { from, NEVER, type Observable, of, publishLast } from 'rxjs';
import { ref, type Ref, shallowRef } from 'vue';

declare function take(stream: Observable<number>): void;

export let inferred = of(1).pipe(publishLast());
// @ts-expect-error It is a connectable stream.
inferred = NEVER;
export let annotated: Observable<number> = of(1).pipe(publishLast());
annotated = NEVER;

declare const readOnly: Readonly<Observable<number>>;
// @ts-expect-error A mapped type has no protected members.
take(readOnly);
take(from(readOnly));
readOnly.pipe().subscribe();

// @ts-expect-error The same.
take(ref(of(1)).value);
take(shallowRef(of(1)).value);
take((ref(of(1)) as Ref<Observable<number>>).value);

declare const draft: Draft<{ stream: Observable<number> }>;
// @ts-expect-error The same.
take(draft.stream);
take(from(draft.stream));
draft.stream = castDraft(of(1));

declare module 'rxjs' {
  interface Observable<T> {
    added(): T;
  }
}
export const added: number = of(1).added();
