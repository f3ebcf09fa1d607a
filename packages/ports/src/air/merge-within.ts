import * as core from '@weirx/core';

/** The engine's `mergeMap` with a stream of limits, but lowering the limit drops the oldest inner streams. */
export function mergeWithin<T, R>(
  limits: core.Observable<number>,
  project: (value: T, index: number) => core.Observable<R>,
): core.Operator<T, R> {
  return core.operator((source, down) => {
    const running = new Set<core.Subscriber<R>>();
    const droppable = (inner: core.Observable<R>): core.Observable<R> =>
      new core.Observable((slot) => {
        running.add(slot);
        slot.add(() => running.delete(slot));
        slot.listen(inner);
      });
    const enforcing = core.operator<number>((given, merger) => {
      merger.listen(given, (limit) => {
        // The limit goes first, or each slot that is freed would be filled again.
        merger.next(limit);
        for (const oldest of running) if (running.size > limit) oldest.complete();
      });
    });
    down.listen(
      source.pipe(core.mergeMap((value, index) => droppable(project(value, index)), enforcing(limits))),
    );
  });
}
