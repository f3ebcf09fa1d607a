import { once } from 'node:events';
import type { MessagePort, Worker } from 'node:worker_threads';
import { expose, type Remote, wrap } from '@weirx/remote';
import * as comlink from 'comlink';
import { service } from './service.js';
import { type Fetch, type Row, rowAt, type Way } from './way.js';

type WorkerWay = Way<Worker, MessagePort>;

const million = 1_000_000;

function withWeirx(fetchFrom: (api: Remote<typeof service>) => Fetch): WorkerWay {
  return {
    count: million,
    serve: (port) => expose(service, port),
    connect: (worker) => fetchFrom(wrap<typeof service>(worker)),
  };
}

const comlinkService = { generated: (count: number) => comlink.proxy(service.generated(count)) };

export const workerWays: Record<string, WorkerWay> = {
  'batches of 256 by hand, with no backpressure': {
    count: million,
    serve: (port) =>
      port.on('message', (count: number) => {
        for (let id = 0; id < count;) {
          const batch: Row[] = [];
          while (batch.length < 256 && id < count) batch.push(rowAt(id++));
          port.postMessage(batch);
        }
        port.postMessage(null);
      }),
    connect: (worker) => (count, take) =>
      new Promise((resolve) => {
        worker
          .removeAllListeners('message')
          .on('message', (batch: Row[] | null) => (batch ? batch.forEach(take) : resolve(null)));
        worker.postMessage(count);
      }),
  },
  weirx: withWeirx((api) => (count, take) => api.rows(count).forEach(take)),
  'weirx, from an async generator into `for await`': withWeirx((api) => async (count, take) => {
    for await (const row of api.generated(count)) take(row);
  }),
  'a transferred web stream': {
    count: 10_000,
    serve: (port) =>
      port.on('message', (count: number) => {
        let id = 0;
        const stream = new ReadableStream<Row>(
          { pull: (controller) => (id < count ? controller.enqueue(rowAt(id++)) : controller.close()) },
          { highWaterMark: 256 },
        );
        port.postMessage(stream, [stream as any]);
      }),
    connect: (worker) => async (count, take) => {
      worker.postMessage(count);
      const [stream] = await once(worker, 'message');
      for await (const row of stream) take(row);
    },
  },
  'Comlink, with a proxy of an async generator': {
    count: 5000,
    serve: (port) => comlink.expose(comlinkService, port as any),
    connect(worker) {
      // Node's worker is no event target.
      const api = comlink.wrap<typeof comlinkService>({
        postMessage: (message, transfer) => worker.postMessage(message, transfer as any),
        addEventListener: (_, listener) => worker.on('message', (data) => (listener as any)({ data })),
        removeEventListener() {},
      });
      return async (count, take) => {
        const rows = await api.generated(count);
        for (let next = await rows.next(); !next.done; next = await rows.next()) take(next.value);
      };
    },
  },
};
