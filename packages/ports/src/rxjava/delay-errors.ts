import * as core from '@weirx/core';
import { withInputs } from '@weirx/core/engine';
import { CompositeException } from './exceptions.js';

type Stream = core.Observable<unknown>;

/** Makes a stream complete where it would fail. */
export type Guard = (stream: Stream) => Stream;

/** The stream that `build` makes. The errors of the streams that it guards wait for its end; several arrive as one. */
export function delayingErrors(name: string, build: (guard: Guard) => Stream): Stream {
  const unguarded = build(core.identity);
  const delaying = new core.Observable((down) => {
    const errors: unknown[] = [];
    const guard = core.operator((source, guarded) => {
      const error = (reason: unknown): void => {
        errors.push(reason);
        guarded.complete();
      };
      guarded.listen(source, { error });
    });
    const complete = (): void => {
      if (errors.length === 0) down.complete();
      else down.error(errors.length === 1 ? errors[0] : new CompositeException(errors, name));
    };
    // What a callback throws ends the stream at once, but must not hide the errors before it.
    const error = (reason: unknown): void => {
      errors.push(reason);
      complete();
    };
    down.listen(build(guard), { error, complete });
  });
  return withInputs(delaying, [unguarded]);
}
