// @vitest-environment jsdom
import { defer, EMPTY, NEVER, of } from '@weirx/core';
import { useSuspenseValue, useValue } from '@weirx/react';
import { state } from '@weirx/state';
import { Subject } from '@weirx/subjects';
import { createElement as h, StrictMode, Suspense } from 'react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { counted } from '../../state/test/fixtures/watch.js';
import { acting, Boundary, loggedErrors, mount, showing } from './fixtures/rendering.js';

const Value = showing(({ source }) => useSuspenseValue(source));
const suspense = (...children) => h(Suspense, { fallback: 'loading' }, ...children);
const awaiting = (...sources) => suspense(...sources.map((source) => h(Value, { source })));

async function pass(milliseconds) {
  for (let left = milliseconds; left > 0; left -= 250) await acting(() => vi.advanceTimersByTime(250));
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

it('suspends until the first value, on one subscription, which ends with the component', async () => {
  const subject = new Subject();
  const source = counted(subject);
  const page = await mount(awaiting(source, source));
  expect(page.text).toBe('loading');
  await acting(() => subject.next('a'));
  expect(page.text).toBe('a;a;');
  await acting(() => subject.next('b'));
  expect(page.text).toBe('b;b;');
  await page.unmount();
  expect(source.counts).toEqual({ total: 1, open: 0 });
});

it('keeps its value and leaks nothing under StrictMode', async () => {
  const subject = new Subject();
  const page = await mount(h(StrictMode, null, awaiting(subject)));
  await acting(() => subject.next('a'));
  await pass(5000);
  expect(page.text).toBe('a;');
  await acting(() => subject.next('b'));
  expect(page.text).toBe('b;');
  await page.unmount();
  expect(subject.observed).toBe(false);
});

it('does not suspend for a state, or a stream that has a value at once', async () => {
  const Fallback = vi.fn(() => null);
  const page = await mount(
    h(Suspense, { fallback: h(Fallback) }, h(Value, { source: state(1) }), h(Value, { source: of(2) })),
  );
  expect([page.text, Fallback.mock.calls]).toEqual(['1;2;', []]);
});

it('waits as long as it takes, and keeps a value while a sibling is waiting', async () => {
  const subjects = [new Subject(), new Subject()];
  const sources = subjects.map(counted);
  const page = await mount(awaiting(...sources));
  await pass(10_000);
  await acting(() => subjects[0].next('a'));
  await pass(10_000);
  await acting(() => subjects[1].next('b'));
  expect([page.text, ...sources.map(({ counts }) => counts.total)]).toEqual(['a;b;', 1, 1]);
});

it('lets go of the stream of a component that never mounted', async () => {
  const source = counted(NEVER);
  const page = await mount(awaiting(source));
  await page.render(null);
  await pass(2000);
  expect(source.counts).toEqual({ total: 1, open: 0 });
});

it('suspends again for another source, and shares a subscription with useValue', async () => {
  const subject = new Subject();
  const source = counted(subject);
  const Plain = showing(() => useValue(source, 'none'));
  const page = await mount([h(Plain, { key: 1 }), h('b', { key: 2 }, awaiting(of('old')))]);
  await page.render([h(Plain, { key: 1 }), h('b', { key: 2 }, awaiting(source))]);
  expect(page.text).toContain('loading');
  await acting(() => subject.next('new'));
  expect([page.text, source.counts.total]).toEqual(['new;new;', 1]);
  await page.unmount();
  expect(source.counts.open).toBe(0);
});

it('throws an error to the boundary, and a new one tries again', async () => {
  loggedErrors();
  let attempt;
  const source = defer(() => (attempt = new Subject()));
  const page = await mount(h(Boundary, { key: 1 }, awaiting(source)));
  await acting(() => attempt.error(new Error('down')));
  expect(page.text).toBe('caught down');
  await pass(250);
  await page.render(h(Boundary, { key: 2 }, awaiting(source)));
  await acting(() => attempt.next('up'));
  expect(page.text).toBe('up;');
});

it('throws if the stream completes with no value', async () => {
  loggedErrors();
  expect((await mount(h(Boundary, null, awaiting(EMPTY)))).text).toMatch(/^caught no elements/);
});

it('says so, and slows down, if the source is made in each render', async () => {
  const logged = loggedErrors();
  const request = counted(defer(() => Promise.resolve('answer')));
  const page = await mount(suspense(h(showing(() => useSuspenseValue(defer(() => request))))));
  await pass(500);
  expect(String(logged[0])).toMatch('useSuspenseValue: the source is a new one in each render');
  expect([page.text, request.counts.total < 50]).toEqual(['loading', true]);
  await page.unmount();
  await pass(2500);
  expect(request.counts.open).toBe(0);
});

it('says nothing of many components that each wait for their own source', async () => {
  const logged = loggedErrors();
  const page = await mount(awaiting(new Subject()));
  await page.render(null);
  await pass(1000);
  const subjects = Array.from({ length: 30 }, () => new Subject());
  await page.render(h('p', null, ...subjects.map((subject) => awaiting(subject))));
  await acting(() => subjects.forEach((subject) => subject.next(0)));
  expect(page.text).toBe('0;'.repeat(30));
  await pass(1000);
  expect(logged).toEqual([]);
});
