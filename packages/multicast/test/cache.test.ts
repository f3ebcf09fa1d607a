import { defer, of, retry, take, throwError } from '@weirx/core';
import { cache } from '@weirx/multicast';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { record, valuesOf } from '../../core/test/fixtures/record.js';

function cachedRequests(ttl: number) {
  const scheduler = new VirtualTimeScheduler();
  const requests: Subject<string>[] = [];
  const cached = defer(() => (requests.push(new Subject()), requests.at(-1))).pipe(cache({ ttl, scheduler }));
  const answer = (result: string) => {
    const request = requests.at(-1);
    request.next(result);
    request.complete();
  };
  return { scheduler, requests, cached, answer };
}

describe('cache', () => {
  it('has one request in flight, however long that takes', () => {
    const { scheduler, requests, cached, answer } = cachedRequests(10);
    expect(requests).toHaveLength(0);
    const first = record(cached);
    scheduler.advanceBy(100);
    const second = record(cached);
    answer('a');
    for (const seen of [first, second]) expect(seen).toMatchObject({ values: ['a'], completed: true });
    expect(requests).toHaveLength(1);
  });

  it('replays the result until the ttl has passed since it came, and then fetches again', () => {
    const { scheduler, requests, cached, answer } = cachedRequests(10);
    record(cached);
    scheduler.advanceTo(5);
    answer('a');
    expect(scheduler.pending).toBe(0);
    scheduler.advanceTo(14);
    expect(valuesOf(cached)).toEqual(['a']);
    scheduler.advanceTo(15);
    const fresh = [record(cached), record(cached)];
    answer('b');
    expect([fresh[0].values, fresh[1].values, requests.length]).toEqual([['b'], ['b'], 2]);
  });

  it.each([
    [0, 2],
    [Infinity, 1],
  ])('with a ttl of %d makes %d requests for two subscribers in turn', (ttl, count) => {
    const { requests, cached, answer } = cachedRequests(ttl);
    record(cached);
    answer('a');
    record(cached);
    expect(requests).toHaveLength(count);
  });

  it('gives an error to those waiting, and keeps neither it nor the values before it', () => {
    const { requests, cached, answer } = cachedRequests(10);
    const waiting = [record(cached), record(cached)];
    requests[0].next('partial');
    requests[0].error('boom');
    const next = record(cached);
    answer('a');
    expect([waiting[0].error, waiting[1].error, next.values]).toEqual(['boom', 'boom', ['a']]);
  });

  it('lets subscribers that retry at once share the next request', () => {
    const { requests, cached, answer } = cachedRequests(10);
    const seen = [record(cached.pipe(retry(1))), record(cached.pipe(retry(1)))];
    requests[0].error('boom');
    answer('a');
    expect([seen[0].values, seen[1].values, requests.length]).toEqual([['a'], ['a'], 2]);
  });

  it('cancels a request only when everyone has left before its answer', () => {
    const { requests, cached } = cachedRequests(10);
    const [first, second] = [record(cached), record(cached)];
    first.unsubscribe();
    expect(requests[0].observed).toBe(true);
    second.unsubscribe();
    expect(requests[0].observed).toBe(false);
    record(cached);
    expect(requests).toHaveLength(2);
  });

  it('keeps the result for a subscriber that took it and left', () => {
    const { requests, cached, answer } = cachedRequests(10);
    record(cached.pipe(take(1)));
    answer('a');
    expect([valuesOf(cached), requests.length]).toEqual([['a'], 1]);
  });

  it('works with a synchronous source, and apart for each source that it is applied to', () => {
    let runs = 0;
    const keep = cache<number>({ ttl: Infinity });
    const flaky = defer(() => (++runs === 1 ? throwError(() => 'boom') : of(runs))).pipe(keep, retry(1));
    expect([valuesOf(flaky), valuesOf(flaky), valuesOf(of(7).pipe(keep))]).toEqual([[2], [2], [7]]);
  });

  it("ages a result by the subscription's scheduler when it has none", () => {
    const scheduler = new VirtualTimeScheduler();
    let runs = 0;
    const cached = defer(() => of(runs++)).pipe(cache({ ttl: 60_000 }));
    const at = (time) => (scheduler.advanceTo(time), record(cached, { scheduler }).values[0]);
    expect([0, 59_999, 60_000].map(at)).toEqual([0, 0, 1]);
  });
});
