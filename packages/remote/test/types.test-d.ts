import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { parentPort, type Worker as NodeWorker } from 'node:worker_threads';
import { type Observable, of } from '@weirx/core';
import { type Call, type Endpoint, expose, wrap } from '@weirx/remote';
import type { Subject } from '@weirx/subjects';
import type * as rxjs from 'rxjs';
import { expectTypeOf, test } from 'vitest';
import type { WebSocket as NodeWebSocket } from 'ws';

interface Service {
  rows(path: string): Observable<string>;
  subject(): Subject<number>;
  foreign(): rxjs.Observable<number>;
  generator(): Generator<number, void>;
  asyncGenerator(): AsyncGenerator<number, void>;
  web(): ReadableStream<Uint8Array>;
  promise(limit?: number): Promise<number[]>;
  array(): number[];
  set(): Set<number>;
  text(): string;
  nothing(): void;
  store(name: string, rows: Observable<number>): Promise<boolean>;
  maybe(name: string, rows?: Observable<number>): number;
  sum(rows: Observable<number>): Observable<number>;
  data: number;
}

const api = wrap<Service>(() => new WebSocket(''));

test('a stream stands for its values, and anything else for one', () => {
  expectTypeOf(api.rows('')).toEqualTypeOf<Call<string>>();
  expectTypeOf(api.subject()).toEqualTypeOf<Call<number>>();
  expectTypeOf(api.foreign()).toEqualTypeOf<Call<number>>();
  expectTypeOf(api.generator()).toEqualTypeOf<Call<number>>();
  expectTypeOf(api.asyncGenerator()).toEqualTypeOf<Call<number>>();
  expectTypeOf(api.web()).toEqualTypeOf<Call<Uint8Array>>();
  expectTypeOf(api.promise()).toEqualTypeOf<Call<number[]>>();
  expectTypeOf(api.array().once()).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(api.set()).toEqualTypeOf<Call<Set<number>>>();
  expectTypeOf(api.text()).toEqualTypeOf<Call<string>>();
  expectTypeOf(api.nothing()).toEqualTypeOf<Call<void>>();
});

test('arguments are checked', () => {
  api.store('', of(1));
  api.store('', [1]);
  api.maybe('');
  api.sum(of(1));
  // @ts-expect-error: alone, an array is a value
  api.sum([1]);
  // @ts-expect-error: the rows are numbers
  api.store('', of(''));
  // @ts-expect-error: the path is a string
  api.rows(1);
  // @ts-expect-error: it is no function
  void api.data;
});

test('with no type, any route can be called', () => {
  expectTypeOf(wrap(new WebSocket(''))['orders.find'](1)).toEqualTypeOf<Call<any>>();
});

test("the hosts' endpoints fit", () => {
  expectTypeOf<Worker | MessagePort | WebSocket>().toExtend<Endpoint>();
  expectTypeOf<NodeWorker | ChildProcess | Socket | Duplex | NodeWebSocket>().toExtend<Endpoint>();
  expose({}, parentPort);
  expose({}, process);
  expose({}, self);
  // @ts-expect-error: a URL is no endpoint
  wrap('ws://localhost');
});
