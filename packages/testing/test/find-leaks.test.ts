import * as w from '@weirx/core';
import { hooks } from '@weirx/core/engine';
import { share, shareReplay } from '@weirx/multicast';
import { findLeaks } from '@weirx/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const subscriptionsOf = (leaks) => leaks.map(({ subscription }) => subscription);
const top = ({ stack }) => stack.split('\n')[0];
const expectOnly = (leaks, ...subscriptions) => {
  expect(leaks).toHaveLength(subscriptions.length);
  subscriptionsOf(leaks).forEach((subscription, index) => expect(subscription).toBe(subscriptions[index]));
};

afterEach(() => void vi.restoreAllMocks());

describe('findLeaks', () => {
  it('returns what is still open, and nothing that ended or was made outside', async () => {
    const outside = w.NEVER.subscribe();
    let open;
    const leaks = await findLeaks(() => {
      w.of(1).subscribe();
      w.from(Promise.resolve()).subscribe();
      w.NEVER.subscribe().unsubscribe();
      open = w.merge(w.NEVER, w.of(1).pipe(w.switchMap(() => w.NEVER))).subscribe();
    });
    expectOnly(leaks, open);
    expect(outside.closed).toBe(false);
  });

  it.each([
    [
      'subscribe',
      function culprit() {
        w.NEVER.pipe(w.map(String)).subscribe();
      },
    ],
    [
      'firstValueFrom',
      function culprit() {
        void w.firstValueFrom(w.NEVER);
      },
    ],
    [
      'forEach',
      function culprit() {
        void w.NEVER.forEach(w.noop);
      },
    ],
    [
      'an async iterator',
      function culprit() {
        void w.NEVER[Symbol.asyncIterator]().next();
      },
    ],
    [
      'a share',
      function culprit() {
        w.NEVER.pipe(share(), w.startWith(1), share()).subscribe();
      },
    ],
    [
      'a connection that outlives its subscriber',
      function culprit() {
        let stream = w.NEVER.pipe(shareReplay(1));
        for (let depth = 0; depth < 10; depth++) stream = stream.pipe(w.takeUntil(w.NEVER));
        stream.subscribe().unsubscribe();
      },
    ],
  ])("reports %s once, with a stack that starts at the user's line", async (_, culprit) => {
    expect((await findLeaks(culprit)).map(top)).toEqual([
      expect.stringMatching(/culprit.*find-leaks\.test\.ts/),
    ]);
  });

  it('reports each leak of a loop', async () => {
    const leaks = await findLeaks(() => {
      for (let round = 0; round < 3; round++) w.NEVER.pipe(share()).subscribe();
    });
    expect(leaks).toHaveLength(3);
  });

  it('follows awaits, and keeps overlapping calls apart', async () => {
    const made: w.Subscription[] = [];
    const leakAfter = (index, ms) =>
      findLeaks(() => pause(ms).then(() => (made[index] = w.NEVER.subscribe())));
    const searches = Promise.all([leakAfter(0, 1), leakAfter(1, 10)]);
    w.NEVER.subscribe();
    const [first, second] = await searches;
    expectOnly(first, made[0]);
    expectOnly(second, made[1]);
    expect(hooks.consumer).toBeUndefined();
  });

  it('counts a nested call for the outer one too', async () => {
    let inner;
    const outer = await findLeaks(async () => (inner = await findLeaks(() => w.NEVER.subscribe())));
    expectOnly(outer, inner[0].subscription);
    expect(inner).toHaveLength(1);
  });

  it('works without Node, where only the synchronous part can be kept apart', async () => {
    vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    let early, late, other;
    const [first, second] = await Promise.all([
      findLeaks(async () => {
        early = w.NEVER.subscribe();
        await undefined;
        late = w.NEVER.subscribe();
      }),
      findLeaks(() => (other = w.NEVER.subscribe())),
    ]);
    expectOnly(first, early, late);
    expectOnly(second, other, late);
  });

  it('chains to a hook that was set, and restores it even if the work throws', async () => {
    const seen: unknown[] = [];
    const mine = (hooks.consumer = () => ({ next: (value) => seen.push(value) }));
    try {
      const failing = () => {
        w.of('x').subscribe();
        throw new Error('failed');
      };
      await expect(findLeaks(failing)).rejects.toThrow('failed');
      expect([seen, hooks.consumer]).toEqual([['x'], mine]);
    } finally {
      hooks.consumer = undefined;
    }
  });

  it('leaves alone a hook that was set meanwhile', async () => {
    try {
      await findLeaks(() => (hooks.consumer = w.noop));
      expect(hooks.consumer).toBe(w.noop);
    } finally {
      hooks.consumer = undefined;
    }
  });

  it('refuses what is no function', async () => {
    await expect(findLeaks(w.NEVER as any)).rejects.toThrow(
      'findLeaks: work must be a function, got an object',
    );
  });
});
