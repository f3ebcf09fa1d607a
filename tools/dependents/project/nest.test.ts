import 'reflect-metadata';
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import {
  type CallHandler,
  Controller,
  type ExecutionContext,
  Get,
  type MessageEvent,
  Module,
  type NestInterceptor,
  RequestTimeoutException,
  Sse,
  UseInterceptors,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Observable as EngineObservable } from '@weirx/core';
import {
  catchError,
  interval,
  map,
  NEVER,
  type Observable,
  of,
  take,
  throwError,
  timeout,
  TimeoutError,
} from 'rxjs';

class Envelope implements NestInterceptor {
  intercept(_context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const handled = next.handle();
    return handled.pipe(
      timeout(500),
      map((data) => ({ data, onEngine: handled instanceof EngineObservable })),
      catchError((error) =>
        throwError(() => (error instanceof TimeoutError ? new RequestTimeoutException() : error)),
      ),
    );
  }
}

@Controller()
class Routes {
  @Get('last')
  @UseInterceptors(Envelope)
  last(): Observable<number> {
    return of(1, 2, 3);
  }

  @Get('slow')
  @UseInterceptors(Envelope)
  slow(): Observable<never> {
    return NEVER;
  }

  @Sse('ticks')
  ticks(): Observable<MessageEvent> {
    return interval(1).pipe(
      take(3),
      map((tick) => ({ data: { tick } })),
    );
  }
}

@Module({ controllers: [Routes] })
class Application {}

const application = await NestFactory.create(Application, { logger: false, forceCloseConnections: true });
await application.listen(0, '127.0.0.1');
after(() => application.close());
const get = async (path: string): Promise<Response> => fetch(`${await application.getUrl()}/${path}`);

test('a Nest handler returns a stream through an interceptor', async () => {
  assert.deepEqual(await (await get('last')).json(), { data: 3, onEngine: true });
});

test('a timeout in an interceptor becomes a status', async () => {
  assert.equal((await get('slow')).status, 408);
});

test('a stream becomes server-sent events', async () => {
  const events = (await (await get('ticks')).text()).match(/^data: .*/gm);
  assert.deepEqual(events, ['data: {"tick":0}', 'data: {"tick":1}', 'data: {"tick":2}']);
});
