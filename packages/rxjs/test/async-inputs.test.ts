import { Readable } from 'node:stream';
import { same, settled } from './side-by-side.js';

function webStream(log) {
  let controller;
  const stream = new ReadableStream({
    start: (given) => (controller = given),
    cancel: () => log('cancelled'),
  });
  return { stream, controller };
}

for (const [kind, wrap] of [
  ['a web stream', (stream) => stream],
  ['an object with only getReader', (stream) => ({ getReader: () => stream.getReader() })],
]) {
  for (const ending of ['close', 'error']) {
    same(`${kind} is released before its ${ending}`, async (rx, log) => {
      const { stream, controller } = webStream(log);
      rx.from(wrap(stream))
        .pipe(rx.materialize())
        .subscribe(({ kind }) => log(kind, stream.locked));
      controller.enqueue(1);
      await settled();
      controller[ending]('why');
      await settled();
    });
  }

  same(`${kind} is let go of only after the read in progress`, async (rx, log) => {
    const { stream, controller } = webStream(log);
    rx.from(wrap(stream)).subscribe(log.observer()).unsubscribe();
    await settled();
    log(stream.locked);
    controller.enqueue(1);
    await settled();
    log(stream.locked);
  });
}

same('a Node stream outlives its subscriber until its next chunk', async (rx, log) => {
  const stream = new Readable({ objectMode: true, read() {} });
  const subscription = rx.from(stream).subscribe(log.observer());
  for (const step of [() => stream.push(1), () => subscription.unsubscribe(), () => stream.push(2)]) {
    step();
    await settled();
    log(stream.destroyed);
  }
});

same('generators are closed by take', async (rx, log) => {
  function* numbers() {
    try {
      for (let n = 0; n < 9; n++) yield (log('made', n), n);
    } finally {
      log('closed');
    }
  }
  async function* later() {
    yield* numbers();
  }
  for (const args of [
    [numbers()],

    [numbers(), rx.asapScheduler],
    [later()],
  ]) {
    rx.from(...args)
      .pipe(rx.take(2))
      .subscribe(log.observer());
    await settled();
  }
});

same('promises, on a scheduler too', async (rx, log) => {
  for (const scheduler of [undefined, rx.asapScheduler]) {
    rx.from(Promise.resolve(1), scheduler).subscribe(log.observer());
    rx.from(Promise.reject('no'), scheduler).subscribe(log.observer());
    rx.from(Promise.resolve(2), scheduler).subscribe(log.observer()).unsubscribe();
    await settled();
  }
});
