// @vitest-environment jsdom
import { defer, map, NEVER, of, timer } from '@weirx/core';
import { useValue } from '@weirx/react';
import { computed, hold, state, transaction } from '@weirx/state';
import { Subject } from '@weirx/subjects';
import { createElement as h, StrictMode, useMemo } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { throwing } from '../../core/test/fixtures/probes.js';
import { counted } from '../../state/test/fixtures/watch.js';
import { acting, Boundary, loggedErrors, mount, showing } from './fixtures/rendering.js';

const Value = showing(({ source }) => useValue(source, 'initial'));

it("shows a state's value from the first render, and renders once for a transaction", async () => {
  const [a, b] = [state(1), state(2)];
  const sum = computed(() => a.value + b.value);
  const use = vi.fn(() => useValue(sum, 0));
  const page = await mount(h(showing(use)));
  await acting(() => transaction(() => [a.set(10), b.set(20)]));
  await acting(() => transaction(() => [a.set(20), b.set(10)]));
  expect(page.text).toBe('30;');
  expect(use.mock.results.map(({ value }) => value)).toEqual([3, 30]);
});

it('shows initial, then each value, and keeps the last', async () => {
  const source = new Subject();
  const page = await mount(h(Value, { source }));
  expect(page.text).toBe('initial;');
  await acting(() => source.next(undefined));
  expect(page.text).toBe('undefined;');
  await acting(() => [source.next('last'), source.complete()]);
  expect(page.text).toBe('last;');
});

it('does not loop on a stream of new objects, or on a new initial in each render', async () => {
  const source = defer(() => of([1]));
  const page = await mount(h(showing(() => [useValue(source, []), useValue(NEVER, [2])].join())));
  expect(page.text).toBe('1,2;');
});

it("moves to another source without showing the old one's value", async () => {
  const [first, second] = [counted(of('a')), new Subject()];
  const page = await mount(h(Value, { source: first }));
  await page.render(h(Value, { source: second }));
  expect([page.text, first.counts.open]).toEqual(['initial;', 0]);
  await acting(() => second.next('b'));
  expect(page.text).toBe('b;');
});

it('gives all components one subscription and one value, also one that replaces the others', async () => {
  const subject = new Subject();
  const source = counted(subject);
  const readers = (...keys) => keys.map((key) => h(Value, { key, source }));
  const page = await mount(readers(1));
  await acting(() => subject.next('a'));
  await page.render(readers(1, 2));
  expect([page.text, source.counts.total]).toEqual(['a;a;', 1]);
  await page.render(readers(3));
  expect(page.text).toBe('a;');
  await page.render(null);
  await page.render(readers(4));
  expect([page.text, source.counts.open]).toEqual(['initial;', 1]);
});

it.each([(stream) => stream, (stream) => hold(stream, 'initial')])(
  'leaks nothing under StrictMode',
  async (wrap) => {
    const subject = new Subject();
    const stream = counted(subject);
    const Memoized = showing(({ id }) =>
      useValue(
        useMemo(() => wrap(stream.pipe(map((n) => id + n))), [id]),
        'initial',
      ),
    );
    const page = await mount(h(StrictMode, null, h(Memoized, { id: 'a' })));
    for (const id of 'bcdefghi') {
      await page.render(h(StrictMode, null, h(Memoized, { id })));
      await acting(() => subject.next(1));
      expect([page.text, stream.counts.open]).toEqual([`${id}1;`, 1]);
    }
    await page.unmount();
    expect(stream.counts.open).toBe(0);
  },
);

describe('an error', () => {
  const guarded = (source, key?) => h(Boundary, { key }, h(Value, { source }));

  it.each([(stream) => stream, (stream) => hold(stream, 'initial')])(
    'goes to the boundary, and a new one tries again',
    async (wrap) => {
      loggedErrors();
      let attempt;
      const source = wrap(defer(() => (attempt = new Subject())));
      const page = await mount(guarded(source, 1));
      await acting(() => attempt.error(new Error('down')));
      expect(page.text).toBe('caught down');
      await page.render(guarded(source, 2));
      await acting(() => attempt.next('up'));
      expect(page.text).toBe('up;');
    },
  );

  it('of a computed that is over before React renders does not end the updates', async () => {
    const n = state(1);
    const page = await mount(guarded(computed(() => n.value || throwing('zero')())));
    await acting(() => [n.set(0), n.set(1)]);
    await acting(() => n.set(2));
    expect(page.text).toBe('2;');
  });

  it.each([
    ['at once', () => defer(() => of({}))],
    ['later', () => timer(1)],
    ['through a held stream', () => hold(timer(1), -1)],
  ])('says so if the source is made in each render, and emits %s', async (_, make) => {
    loggedErrors();
    vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval'] });
    try {
      const page = await mount(h(Boundary, null, h(showing(() => useValue(make())))));
      await acting(() => vi.advanceTimersByTime(5));
      expect(page.text).toMatch(/^caught useValue: the source is a new one in each render.*useMemo/);
    } finally {
      vi.useRealTimers();
    }
  });

  it.each([undefined, null, 'text', {}])('names the hook if the source is %s', async (source) => {
    loggedErrors();
    expect((await mount(guarded(source))).text).toMatch(/^caught useValue: source must be/);
  });
});

it('renders initial on the server and while hydrating, and subscribes only in the browser', async () => {
  const logged = loggedErrors();
  const [stream, user, theme] = [counted(of('live')), state('server'), state('dark')];
  const app = h(showing(() => [useValue(stream, 'none'), useValue(user, 'guest'), useValue(theme)].join()));
  const container = document.createElement('div');
  container.innerHTML = renderToString(app);
  expect([container.textContent, stream.counts.total]).toEqual(['none,guest,dark;', 0]);

  user.set('Ada');
  const [node, onRecoverableError] = [container.firstChild, vi.fn()];
  let root;
  await acting(() => (root = hydrateRoot(container, app, { onRecoverableError })));
  expect([container.textContent, onRecoverableError.mock.calls, logged]).toEqual(['live,Ada,dark;', [], []]);
  expect(container.firstChild).toBe(node);
  await acting(() => root.unmount());
});
