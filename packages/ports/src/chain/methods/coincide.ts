// Joins of values whose lifetimes overlap.
import * as core from '@weirx/core';
import { Subject } from '@weirx/subjects';
import type { Call } from '../call.js';
import type { SharedMethod } from '../dialect.js';
import { taking } from '../forms.js';
import { LastingWindows } from '../lasting-windows.js';
import { signalFor } from './signalled.js';

type Stream = core.Observable<unknown>;
type Duration = (value: unknown) => Stream;

/** Keeps `entry` among the `living` until `lifetime` signals. */
function live<E>(
  owner: core.Subscriber<any>,
  living: Set<E>,
  entry: E,
  lifetime: Stream,
  end?: () => void,
): void {
  living.add(entry);
  const complete = (): void => {
    living.delete(entry);
    end?.();
  };
  owner.listen(lifetime.pipe(core.take(1)), { gate: null, next: core.noop, complete });
}

function checked(call: Call, right: unknown, ...callbacks: unknown[]) {
  return {
    right: call.stream(right, 'right'),
    leftDuration: signalFor(call, 'leftDuration', callbacks[0]),
    rightDuration: signalFor(call, 'rightDuration', callbacks[1]),
    select: call.callback('resultSelector', callbacks[2]),
  };
}

/** Ends when both sides have, or when one has and none of its values is alive. */
export const join: SharedMethod<'joinOverlapping'> = /* @__PURE__ */ taking(
  'right: stream, leftDuration: function, rightDuration: function, resultSelector: function',
  (call, other, ...callbacks) => {
    const { right, leftDuration, rightDuration, select } = checked(call, other, ...callbacks);
    return (left) =>
      new core.Observable((down) => {
        const sides = [left, right].map((stream) => ({ stream, living: new Set<[unknown]>(), done: false }));
        const listen = (own: number, durationOf: Duration, pair: typeof select): void => {
          const side = sides[own];
          const opposite = sides[1 - own];
          const endIfSpent = (): void => {
            if (side.done && side.living.size === 0) down.complete();
          };
          down.listen(side.stream, {
            next: (value) => {
              live<[unknown]>(down, side.living, [value], durationOf(value), endIfSpent);
              for (const [partner] of Array.from(opposite.living)) down.next(pair(value, partner));
            },
            complete: () => {
              side.done = true;
              if (opposite.done) down.complete();
              else endIfSpent();
            },
          });
        };
        listen(0, leftDuration, select);
        listen(1, rightDuration, (value, partner) => select(partner, value));
      });
  },
);

/** Ends with the left side, and each window with its value's lifetime; or all end when `'both'` sides have. */
export function groupJoined(
  left: Stream,
  right: Stream,
  leftDuration: Duration,
  rightDuration: Duration,
  select: (value: unknown, window: Stream) => unknown,
  endsWith: 'left' | 'both' = 'left',
): Stream {
  return new core.Observable((down) => {
    const windows = new Set<Subject<unknown>>();
    const rights = new Set<[unknown]>();
    const lasting = new LastingWindows(left, down, (error) => {
      for (const window of windows) window.error(error);
      down.error(error);
    });
    const { root } = lasting;
    let running = 2;
    const endIfLast = (): void => {
      if (--running > 0) return;
      for (const window of Array.from(windows)) window.complete();
      down.complete();
    };
    root.listen(left, {
      next: (value) => {
        const window = new Subject();
        windows.add(window);
        down.next(select(value, lasting.keep(window)));
        for (const [partner] of Array.from(rights)) window.next(partner);
        live(root, windows, window, leftDuration(value), () => window.complete());
      },
      complete: endsWith === 'left' ? () => down.complete() : endIfLast,
    });
    root.listen(right, {
      next: (value) => {
        live<[unknown]>(root, rights, [value], rightDuration(value));
        for (const window of Array.from(windows)) window.next(value);
      },
      complete: endIfLast,
    });
  });
}

function groupJoining(endsWith: 'left' | 'both'): SharedMethod<'groupJoin'> {
  return taking(
    'right: stream, leftDuration: function, rightDuration: function, resultSelector: function',
    (call, other, ...callbacks) => {
      const { right, leftDuration, rightDuration, select } = checked(call, other, ...callbacks);
      const withFace = (value: unknown, window: Stream): unknown => select(value, call.dialect.wrap(window));
      return (left) => groupJoined(left, right, leftDuration, rightDuration, withFace, endsWith);
    },
  );
}

export const groupJoin: SharedMethod<'groupJoin'> = /* @__PURE__ */ groupJoining('left');
export const groupJoinToBothEnds: SharedMethod<'groupJoin'> = /* @__PURE__ */ groupJoining('both');
