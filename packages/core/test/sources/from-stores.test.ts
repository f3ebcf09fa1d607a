import { combineLatest, from, Observable, of, switchMap, take } from '@weirx/core';
import { BehaviorSubject } from '@weirx/subjects';
import { atom, computed } from 'nanostores';
import * as rx from 'rxjs';
import { derived, get, readable, readonly, writable } from 'svelte/store';
import { describe, expect, it } from 'vitest';
import { signalsOf } from '../fixtures/probes.js';
import { record } from '../fixtures/record.js';

/** Each gives a store that holds 1, a way to change that, and whether it has a subscriber. */
const svelte = (wrap) => () => {
  let observed = false;
  const inner = writable(1, () => ((observed = true), () => (observed = false)));
  return { store: wrap(inner), set: inner.set, observed: () => observed };
};
const stores = {
  "Svelte's writable": svelte((store) => store),
  "Svelte's readable": svelte((store) => readable(0, (set) => store.subscribe(set))),
  "Svelte's derived": svelte((store) => derived(store, (value) => value)),
  "Svelte's readonly": svelte(readonly),
  'a custom store': svelte(({ subscribe }) => ({ subscribe, reset() {} })),
  'a store that delegates': svelte((store) => ({ subscribe: (run) => store.subscribe(run), set: store.set })),
  'a minified store': svelte((store) => ({ subscribe: ($) => store.subscribe((e) => $(e)) })),
  'a nanostore'() {
    const store = atom(1);
    return { store, set: store.set, observed: () => store.lc > 0 };
  },
  'a computed nanostore'() {
    const inner = atom(1);
    const store = computed(inner, (value) => value);
    return { store, set: inner.set, observed: () => store.lc > 0 };
  },
};

describe.each(Object.entries(stores))('from %s', (_, make) => {
  it('gives its values until it is unsubscribed', () => {
    const { store, set, observed } = make();
    const seen = record(from(store));
    set(2);
    expect(observed()).toBe(true);
    seen.unsubscribe();
    set(3);
    expect([seen.values, seen.error, observed()]).toEqual([[1, 2], undefined, false]);
  });

  it('is let go by a subscriber that leaves at the first value, wherever a stream is taken', () => {
    const { store, observed } = make();
    const stream = combineLatest([store, of(0).pipe(switchMap(() => store))]);
    expect([signalsOf(stream.pipe(take(1))), observed()]).toEqual([[[1, 1], 'complete'], false]);
  });
});

it.each([
  ['an observer alone', (observer) => (observer.next(1), observer.complete())],
  [
    'either',
    (observer) => {
      if (typeof observer === 'function') return observer(1);
      observer.next(1);
      observer.complete();
    },
  ],
  ['what RxJS does', (observer) => rx.of(1).subscribe(observer)],
  ['what a bound subscribe does', Observable.prototype.subscribe.bind(of(1))],
])('a subscribable that takes %s still tells of its end', (_, subscribe) => {
  expect(signalsOf(from({ subscribe }))).toEqual([1, 'complete']);
});

it('Svelte takes a BehaviorSubject for a store', () => {
  const subject = new BehaviorSubject(1);
  const doubled = derived(subject, (n) => n * 2);
  subject.next(2);
  expect([get(doubled), subject.observed]).toEqual([4, false]);
});
