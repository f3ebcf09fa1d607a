// Windows and groups that keep their values until they are subscribed, as in the dialects that count demand.
import * as core from '@weirx/core';
import type { Call } from './call.js';
import { LastingWindows } from './lasting-windows.js';

type Stream = core.Observable<unknown>;
export type Windowing = core.Operator<unknown, Stream>;

/** As many values as an operator's queue may hold. */
const capacity = 2 ** 20;

/** Listens to `window` on behalf of its first subscriber, who gets what came before. */
function keptFor(name: string, owner: core.Subscriber<any>, window: Stream): Stream {
  let kept: unknown[] | 'overflowed' = [];
  const keeper: core.Subscriber<unknown> = owner.branch({
    next: (value) => {
      if (kept !== 'overflowed' && kept.length < capacity) return void kept.push(value);
      // A group may be ignored on purpose, so only one who does come for it is told.
      kept = 'overflowed';
      keeper.unsubscribe();
    },
    error: core.noop,
    complete: core.noop,
  });
  window.subscribe(keeper);
  // It lists no inputs, or the engine would keep the same values a second time.
  return new core.Observable((subscriber) => {
    const missed = kept;
    kept = [];
    if (missed === 'overflowed') return subscriber.error(new core.OverflowError(name));
    // The keeper leaves last, since that may let a waiting source go on.
    (missed.length > 0 ? core.concatEager(missed, window) : window).subscribe(subscriber);
    keeper.unsubscribe();
  });
}

/** Hands out the windows of `split` with the dialect's face, or as `present` makes them. */
export function keeping<W extends Stream>(
  call: Call,
  split: core.Operator<unknown, W>,
  present = (_window: W, kept: Stream): unknown => call.dialect.wrap(kept),
): core.Operator<unknown> {
  return core.operator((source, down) => {
    const windows = new LastingWindows(source, down);
    windows.root.listen(split(source), {
      next: (window) => down.next(present(window, windows.keep(keptFor(call.name, down, window)))),
      complete: () => down.complete(),
    });
  });
}

/** `windowCount`, but a window is emitted with its first value, so none is empty. */
export function filledWindows(count: number, skip?: number | null): Windowing {
  const split = core.windowCount(count, skip ?? count);
  return core.operator((source, down) => {
    let next: Stream | undefined;
    const announce = (): void => {
      const window = next;
      next = undefined;
      if (window) down.next(window);
    };
    down.listen(source.pipe(core.tap(announce), split), (window) => (next = window));
  });
}
