// Actions on the other side of a signal than `tap`'s, or on either ending.
import * as core from '@weirx/core';
import { reportError } from '@weirx/core/engine';
import type { SharedMethod } from '../dialect.js';
import { taking } from '../forms.js';

/** Tells `observer` of each signal after that has been delivered. What it throws after the end is reported. */
export function tapAfter({ next, error, complete }: Partial<core.Observer<unknown>>): core.Operator<unknown> {
  const afterTheEnd = (action: () => void): void => {
    try {
      action();
    } catch (thrown) {
      reportError(thrown);
    }
  };
  return core.operator((source, down) => {
    down.listen(source, {
      next: (value) => {
        down.next(value);
        next?.(value);
      },
      error: (reason) => {
        down.error(reason);
        afterTheEnd(() => error?.(reason));
      },
      complete: () => {
        down.complete();
        afterTheEnd(() => complete?.());
      },
    });
  });
}

export const afterNext: SharedMethod<'tapNext'> = /* @__PURE__ */ taking('action: function', (_, action) =>
  tapAfter({ next: action }),
);

/** Runs the action after an error or completion has been delivered, but not on cancellation. */
export const afterEnd: SharedMethod<'action'> = /* @__PURE__ */ taking('action: function', (_, action) =>
  tapAfter({ error: () => action(), complete: () => action() }),
);

export const beforeEnd: SharedMethod<'action'> = /* @__PURE__ */ taking('action: function', (_, action) =>
  core.tap({ error: () => action(), complete: () => action() }),
);
