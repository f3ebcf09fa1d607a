import { checkFunction } from '../../checks/arguments.js';
import { Trampoline } from '../../collections/trampoline.js';
import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import { noop } from '../../observable/pipe.js';
import { none, type None } from '../../protocol/none.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../protocol/types.js';

/**
 * Like `exhaustMap`, but when a stream completes it runs the last value that it skipped meanwhile.
 *
 *     -a-bc-------|    each x to x--x|
 *     -a--ac--c---|
 *
 * Flow: passes a pause on to the source and the inner stream.
 */
export function exhaustMapLatest<T, O extends ObservableInput<any>>(
  project: (value: T, index: number) => O,
): Operator<T, ObservedValueOf<O>> {
  checkFunction('exhaustMapLatest', 'project', project);
  return operator((source, down) => {
    const rounds = new Trampoline();
    let skipped: T | None = none;
    let busy = false;
    let index = 0;
    let sourceDone = false;

    const run = (value: T): void => {
      busy = true;
      try {
        down.listen(toStream(project(value, index++), 'exhaustMapLatest'), { complete: noop, finalize });
      } catch (error) {
        down.error(error);
      }
    };
    const finalize = (): void => {
      const value = skipped;
      skipped = none;
      if (down.isStopped) return;
      if (value !== none) return rounds.run(() => run(value));
      busy = false;
      if (sourceDone) down.complete();
    };

    down.listen(source, {
      next: (value) => (busy ? (skipped = value) : run(value)),
      complete: () => {
        sourceDone = true;
        if (!busy) down.complete();
      },
    });
  });
}
