import { createReadStream } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { Readable } from 'node:stream';
import * as w from '@weirx/core';
import { useObservable } from '@vueuse/rxjs';
import { atom } from 'nanostores';
import * as rxjs from 'rxjs';
import { readable, writable } from 'svelte/store';
import { expectTypeOf, test } from 'vitest';

test('files, sockets and requests give what may be taken for bytes or for text', () => {
  type Chunks = w.Observable<Buffer & string>;
  expectTypeOf(w.from(createReadStream('file'))).toEqualTypeOf<Chunks>();
  expectTypeOf(w.from({} as Socket)).toEqualTypeOf<Chunks>();
  expectTypeOf(w.from({} as IncomingMessage)).toEqualTypeOf<Chunks>();
  expectTypeOf(w.defer(() => createReadStream('file'))).toEqualTypeOf<Chunks>();
  expectTypeOf(w.of('file').pipe(w.concatMap((name) => createReadStream(name)))).toEqualTypeOf<Chunks>();
});

test('whoever knows which may say so', () => {
  expectTypeOf(w.from<string>(createReadStream('file', 'utf8'))).toEqualTypeOf<w.Observable<string>>();
  void (w.from(createReadStream('file')) satisfies w.Observable<Buffer>);
  // @ts-expect-error
  w.from<number>(createReadStream('file'));
});

test('a stream that may be in object mode, and a value typed any, are as Node and TypeScript have them', () => {
  expectTypeOf(w.from(Readable.from([1]))).toEqualTypeOf<w.Observable<any>>();
  expectTypeOf(w.from({} as any)).toEqualTypeOf<w.Observable<unknown>>();
});

test('takeUntil takes a signal', () => {
  expectTypeOf(w.of(1).pipe(w.takeUntil(AbortSignal.abort()))).toEqualTypeOf<w.Observable<number>>();
});

test("the platform's observable keeps the type of the values", () => {
  const platform = w.toPlatformObservable(w.of(1)).map((n) => n.toFixed());
  expectTypeOf(platform.toArray()).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(w.from(platform)).toEqualTypeOf<w.Observable<string>>();
});

test('fromEvent knows the event from its target and name', () => {
  const button = document.createElement('button');
  expectTypeOf(w.fromEvent(button, 'click')).toExtend<w.Observable<MouseEvent>>();
  expectTypeOf(w.fromEvent(window, 'keydown', { once: true })).toEqualTypeOf<w.Observable<KeyboardEvent>>();
  expectTypeOf(w.fromEvent(document.querySelectorAll('a'), 'wheel')).toEqualTypeOf<
    w.Observable<WheelEvent>
  >();
  expectTypeOf(w.fromEvent(new WebSocket(''), 'close')).toEqualTypeOf<w.Observable<CloseEvent>>();
  expectTypeOf(w.fromEvent(button, 'keyup', (event) => event.key)).toEqualTypeOf<w.Observable<string>>();
  expectTypeOf(w.fromEvent(button, 'keyup', {}, (event) => event.key)).toEqualTypeOf<w.Observable<string>>();
});

test('fromEvent still takes your word for it', () => {
  expectTypeOf(w.fromEvent(document, 'custom')).toEqualTypeOf<w.Observable<Event>>();
  expectTypeOf(w.fromEvent<CustomEvent>(document, 'change')).toEqualTypeOf<w.Observable<CustomEvent>>();
  void (w.fromEvent(document, 'change') satisfies w.Observable<CustomEvent>);
});

test('stores keep the type of their values', () => {
  expectTypeOf(w.from(writable(1))).toEqualTypeOf<w.Observable<number>>();
  expectTypeOf(w.combineLatest([readable('a'), atom(1)])).toEqualTypeOf<w.Observable<[string, number]>>();
});

test("VueUse takes a stream through RxJS's from", () => {
  expectTypeOf(useObservable(rxjs.from(w.of(1))).value).toEqualTypeOf<number | undefined>();
});

test('a stream is an async iterable of its values', async () => {
  const itemOf = <T>(_iterable: AsyncIterable<T>) => ({}) as T;
  expectTypeOf(itemOf(w.of(1))).toEqualTypeOf<number>();
  expectTypeOf(w.of('')).not.toExtend<AsyncIterable<number>>();
  for await (const value of w.of(1)) expectTypeOf(value).toEqualTypeOf<number>();
});
