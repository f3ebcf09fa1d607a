import * as w from '@weirx/core';
import * as rxjs from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { isCollected } from '../fixtures/probes.js';

describe("RxJS's finished inner streams are forgotten", () => {
  const inner = (value) => rxjs.of(value);

  it.each([
    ['switchMap before from', (source) => w.from(source.pipe(rxjs.switchMap(inner)))],
    ['mergeMap in our pipe', (source) => w.from(source).pipe(rxjs.mergeMap(inner), w.map(Boolean))],
  ])('%s', async (_, make) => {
    const source = new rxjs.Subject();
    const subscription = make(source).subscribe();
    const references = [new WeakRef({}), new WeakRef({})];
    for (const reference of references) source.next(reference.deref());
    source.next('newest');
    for (const reference of references) expect(await isCollected(reference)).toBe(true);
    subscription.unsubscribe();
  });

  it('as is any of its subscriptions, and one that is still open ends with ours', async () => {
    const ours = new w.Subscription();
    const open = new rxjs.Subscription();
    const ended = new WeakRef(new rxjs.Subscription());
    ours.add(ended.deref());
    ours.add(open);
    ended.deref().unsubscribe();
    expect(await isCollected(ended)).toBe(true);
    ours.unsubscribe();
    expect(open.closed).toBe(true);
  });
});

describe('a stream is offered under', () => {
  it.each(['@@observable', Symbol.for('https://github.com/benlesh/symbol-observable')])('%s', (key) => {
    const stream = w.of(1);
    expect(stream[key]()).toBe(stream);
  });

  it('the symbol of a polyfill that was loaded later', () => {
    const key = (Symbol.observable = Symbol('observable'));
    onTestFinished(() => void delete Symbol.observable);
    const stream = w.of(1);
    expect(stream[key]()).toBe(stream);
  });
});
