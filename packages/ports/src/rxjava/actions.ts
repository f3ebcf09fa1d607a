// What becomes of the actions that a stream is given, and of their errors.
import * as core from '@weirx/core';
import type { Method, SharedMethod } from '../chain/dialect.js';
import { alike, taking } from '../chain/forms.js';
import { CompositeException } from './exceptions.js';

/** The same operator, but what it throws on seeing an error does not hide that error. */
export function withBothErrors(name: string, acting: core.Operator<unknown>): core.Operator<unknown> {
  return core.operator((source, down) => {
    const seen: unknown[] = [];
    const error = (reason: unknown): void =>
      down.error(
        seen.every((first) => first === reason)
          ? reason
          : new CompositeException([...seen, reason], name, 'its action threw while handling an error'),
      );
    down.listen(source.pipe(core.tap({ error: (first) => seen.push(first) }), acting), { error });
  });
}

export function keepingBothErrors<M extends Method>(method: M): M {
  return alike(method, (call, ...args) =>
    withBothErrors(call.name, method(call, ...args) as core.Operator<unknown>),
  );
}

/** The action runs before the source's teardown, so those of a chain run from the last to the first. */
export const onUnsubscribe: SharedMethod<'action'> = /* @__PURE__ */ taking('action: function', (_, action) =>
  core.operator((source, down) => {
    down.add(() => action());
    down.listen(source);
  }),
);
