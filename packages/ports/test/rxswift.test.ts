import { once } from 'node:events';
import { createServer } from 'node:http';
import * as core from '@weirx/core';
import {
  AsyncSubject,
  BehaviorRelay,
  BehaviorSubject,
  Disposables,
  DisposeBag,
  MainScheduler,
  Observable,
  PublishSubject,
  ReplaySubject,
  URLRequest,
  URLSession,
} from '@weirx/ports/rxswift';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { script, trace } from './trace.js';

const scheduler = MainScheduler.instance;
const from = (text: string) => Observable.from(script(text));
const twice = (stream: Observable<unknown>) => stream.concat(stream);

test.each<[string, core.ObservableInput<unknown>, string]>([
  [
    'just, of and from',
    Observable.concat(Observable.just(1), Observable.of(2, 3), Observable.from([4])),
    '1 2 3 4 |',
  ],
  [
    'subscribe and observe on',
    from('1 |@5').subscribe({ on: scheduler }).observe({ on: scheduler }),
    '1 |@5',
  ],
  ['range', Observable.range({ start: 3, count: 2 }), '3 4 |'],
  ['repeatElement', Observable.repeatElement(1).take(2), '1 1 |'],
  [
    'generate',
    Observable.generate({ initialState: 1, condition: (n) => n < 3, iterate: (n) => n + 1 }),
    '1 2 |',
  ],
  ['interval', Observable.interval(1.1, { scheduler }).take(2), '0@1100 1@2200 |@2200'],
  ['timer', Observable.timer(1, { period: 2, scheduler }).take(2), '0@1000 1@3000 |@3000'],
  [
    'compactMap',
    from('0 1 2 |')
      .compactMap((n) => (n === 1 ? null : n))
      .enumerated(),
    '{index:0,element:0} {index:1,element:2} |',
  ],
  [
    'scan and reduce',
    from('1 2 |')
      .scan(0, (a, b) => a + b)
      .reduce(10, { accumulator: (a, b) => a + b }),
    '14 |',
  ],
  [
    'take and skip while',
    from('1 2 3 4')
      .skip({ while: (n) => n < 2 })
      .take({ while: (n) => n < 4 }),
    '2 3 |',
  ],
  [
    'take and skip until',
    from('1 2@10 3@20')
      .skip({ until: from('x@5') })
      .take({ until: from('x@15') }),
    '2@10 |@15',
  ],
  ['element', from('1 2').element({ at: 1 }), '2 |'],
  [
    'ifEmpty',
    from('|')
      .ifEmpty({ switchTo: from('|') })
      .ifEmpty({ default: 7 }),
    '7 |',
  ],
  ['merge', Observable.of(from('1@5 |@5'), from('2 |')).merge(), '2 1@5 |@5'],
  ['concat', Observable.of(from('1@5 |@5'), from('2 |')).concat(), '1@5 2@5 |@5'],
  ['withLatestFrom', from('x@5 |@5').withLatestFrom(from('1 2')), '2@5 |@5'],
  ['retry counts all attempts', from('1 #e').retry(2).catchAndReturn(9), '1 1 9 |'],
  ['retry when', from('1 #e').retry({ when: (errors) => errors.delay(1).take(1) }), '1 1@1000 |@1000'],
  ['debounce', from('1 2@5 |@5000').debounce(0.5, { scheduler }), '2@505 |@5000'],
  ['throttle', from('1 2@5 3@6').throttle(1, { scheduler }), '1 3@1000'],
  ['throttle without the latest', from('1 2@5 3@6').throttle(1, { latest: false }), '1'],
  ['timeout', from('1').timeout(1, { other: from('2 |'), scheduler }), '1 2@1000 |@1000'],
  [
    'buffer',
    from('1 2 3 |@1500').buffer({ timeSpan: 1, count: 2, scheduler }),
    '[1,2] [3]@1000 []@1500 |@1500',
  ],
  ['share while connected', twice(from('1 2@5 |@5').share({ replay: 1 })), '1 2@5 1@5 2@10 |@10'],
  ['share forever', twice(from('1 2@5 |@5').share({ replay: 1, scope: 'forever' })), '1 2@5 2@5 |@5'],
  ['share forever, with no replay', twice(from('1 |@5').share({ scope: 'forever' })), '1 |@5'],
  [
    'share stops with the last, and starts afresh',
    twice(Observable.interval(1).share().take(2)),
    '0@1000 1@2000 0@3000 1@4000 |@4000',
  ],
  [
    'so does refCount',
    twice(Observable.interval(1).publish().refCount().take(2)),
    '0@1000 1@2000 0@3000 1@4000 |@4000',
  ],
])('%s', (_, stream, expected) => {
  expect(trace(stream)).toBe(expected);
});

test('publish runs from connect until disposal, with or without subscribers', () => {
  const clock = new VirtualTimeScheduler();
  const published = Observable.interval(1, { scheduler: clock }).publish();
  published.subscribe().dispose();
  expect(clock.pending).toBe(0);
  const connection = published.connect();
  clock.schedule(() => connection.dispose(), 6500);
  clock.advanceTo(4500);
  expect(trace(published, clock)).toBe('4@5000 5@6000');
});

test('onDisposed runs however the subscription ends, and a bag works with using', () => {
  const log: string[] = [];
  const note = (text: string) => () => void log.push(text);
  Observable.just(1).subscribe({
    onNext: note('next'),
    onCompleted: note('completed'),
    onDisposed: note('disposed'),
  });
  {
    using bag = new DisposeBag();
    Observable.create(() => Disposables.create(note('cleanup')))
      .do({ onSubscribe: note('subscribe') })
      .subscribe({ onDisposed: note('bagged') })
      .disposed({ by: bag });
    log.push('end of scope');
  }
  expect(log).toEqual(['next', 'completed', 'disposed', 'subscribe', 'end of scope', 'cleanup', 'bagged']);
});

test('what goes into a bag that has been disposed of ends at once', () => {
  const [bag, action] = [new DisposeBag(), vi.fn()];
  bag.dispose();
  Disposables.create(action).disposed({ by: bag });
  expect(action).toHaveBeenCalledOnce();
});

test('subjects and relays', () => {
  const relay = new BehaviorRelay({ value: 0 });
  const subjects = [
    new PublishSubject<number>(),
    new BehaviorSubject({ value: 0 }),
    ReplaySubject.create<number>({ bufferSize: 2 }),
    new AsyncSubject<number>(),
  ];
  for (const to of [relay, ...subjects]) from('1 2 3 |').bind({ to });
  expect([relay.value, trace(relay), ...subjects.map((subject) => trace(subject))]).toEqual([
    3,
    '3',
    '|',
    '|',
    '2 3 |',
    '3 |',
  ]);
});

describe('URLSession', () => {
  let requests = 0;
  let base: string;
  const server = createServer((request, response) => {
    requests++;
    if (request.url === '/slow') response.write('partial');
    else response.writeHead(request.url === '/missing' ? 404 : 200).end('[1]');
  });
  const data = (path: string) => URLSession.shared.rx.data({ request: URLRequest({ url: base + path }) });
  const collect = (stream: Observable<unknown>) => core.lastValueFrom(core.from(stream.toArray()));

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    base = `http://127.0.0.1:${(server.address() as any).port}`;
  });
  afterAll(() => {
    server.close().closeAllConnections();
  });

  test('makes a request for each subscriber, and one for all behind share', async () => {
    const [plain, shared] = [data('/'), data('/').share()];
    const body = new TextEncoder().encode('[1]');
    expect([await collect(Observable.merge(plain, plain)), requests]).toStrictEqual([[body, body], 2]);
    expect([await collect(Observable.merge(shared, shared)), requests]).toStrictEqual([[body, body], 3]);
  });

  test('aborts on disposal', async () => {
    const subscription = data('/slow').subscribe();
    const [, response] = await once(server, 'request');
    subscription.dispose();
    await once(response, 'close');
    expect(response.writableEnded).toBe(false);
  });

  test('fails on a status outside the 200s, and parses JSON', async () => {
    await expect(collect(data('/missing'))).rejects.toThrow('data: the request failed with status 404');
    expect(await collect(URLSession.shared.rx.json({ url: base }))).toEqual([[1]]);
  });
});
