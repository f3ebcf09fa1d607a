import { defer, map, merge, of, range, take, throwError } from '@weirx/core';
import * as m from '@weirx/multicast';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { counting } from '../../core/test/fixtures/counting.js';
import { record, valuesOf } from '../../core/test/fixtures/record.js';

describe('a connectable', () => {
  it.each([
    ['publish', m.publish(), [1, 2], []],
    ['publishBehavior', m.publishBehavior('none yet'), ['none yet', 1, 2], []],
    ['publishLast', m.publishLast(), [2], [2]],
    ['publishReplay', m.publishReplay(1), [1, 2], [2]],
    ['multicast', m.multicast(new Subject()), [1, 2], []],
  ])(
    'by %s gives an early subscriber its share, and a late one what it kept',
    (_, publishing, early, late) => {
      const shared = of(1, 2).pipe(publishing);
      const seen = record(shared);
      expect(seen.completed).toBe(false);
      shared.connect();
      expect([seen.values, valuesOf(shared)]).toEqual([early, late]);
    },
  );

  it.each([
    ['connectable', m.connectable],
    ['multicast', m.multicast(() => new Subject())],
  ])('by %s connects once, disconnects, and connects again', (_, make) => {
    const source = new Subject<number>();
    const shared = make(source);
    const connection = shared.connect();
    expect(shared.connect()).toBe(connection);
    connection.unsubscribe();
    expect(source.observed).toBe(false);
    const seen = record(shared);
    shared.connect();
    source.next(1);
    expect(seen.values).toEqual([1]);
  });

  it('by connect has all its branches in place before a synchronous source starts', () => {
    const both = m.connect((shared) => merge(shared, shared.pipe(map((n) => -n))));
    expect(valuesOf(range(1, 2).pipe(both))).toEqual([1, -1, 2, -2]);
  });
});

describe.each([
  ['share', m.share()],
  ['shareReplay', m.shareReplay({ bufferSize: 1, refCount: true })],
  ['refCount', (source) => source.pipe(m.publish(), m.refCount())],
])('%s', (_, sharing) => {
  it('is subscribed to its source from the first subscriber to the last', () => {
    const source = new Subject<number>();
    const shared = source.pipe(sharing);
    expect(source.observed).toBe(false);
    const [first, second] = [record(shared), record(shared)];
    first.unsubscribe();
    expect(source.observed).toBe(true);
    second.unsubscribe();
    expect(source.observed).toBe(false);
  });

  it('stops an endless synchronous source when its subscriber has had enough', () => {
    const source = counting();
    expect(valuesOf(source.stream.pipe(sharing, take(2)))).toEqual([0, 1]);
    expect(source).toMatchObject({ pulled: 2, closed: true });
  });
});

describe('after its source has ended', () => {
  it.each([
    ['share runs it again', m.share(), [[], [2], [3]]],
    ['shareReplay runs it again only if it failed', m.shareReplay(1), [[], [2], [2]]],
    ['a share that never resets keeps the error', m.share({ resetOnError: false }), [[], [], []]],
  ])('%s', (_, sharing, results) => {
    let runs = 0;
    const shared = defer(() => (++runs === 1 ? throwError(() => 'boom') : of(runs))).pipe(sharing);
    expect(results.map(() => record(shared).values)).toEqual(results);
  });
});
