import * as core from '@weirx/core';
import { Subject } from '@weirx/subjects';
import type { Method } from '../chain/dialect.js';

/**
 * `retryWhen` and `repeatWhen`. The notifier hears of each `cause`, and the source's other ending ends what it hears.
 * Each of its values starts a round in place of the one that runs, and only its own end ends the stream.
 */
export function ledByNotifier(cause: 'error' | 'completion'): Method {
  return (call, notifier) => {
    const signalsFor = call.selector('the notifier', notifier);
    return core.operator((source, down) => {
      const endings = new Subject<unknown>();
      const listener: core.Listener<unknown> =
        cause === 'error'
          ? { error: (error) => endings.next(error), complete: () => endings.complete() }
          : { error: (error) => endings.error(error), complete: () => endings.next(undefined) };
      let round: core.Subscriber<unknown> | undefined;
      let due = true;
      // While a round is being subscribed, its successor waits: for the stack to unwind, and for a pause to end.
      let starting = true;
      const runRounds = (): void => {
        starting = true;
        do {
          due = false;
          round?.unsubscribe();
          source.subscribe((round = down.branch(listener)));
        } while (due && !down.closed && !down.paused);
        if (due) down.whenReady(runRounds);
        else starting = false;
      };
      const next = (): void => {
        due = true;
        if (!starting) runRounds();
      };
      down.listen(signalsFor(endings.asObservable()), { gate: null, next });
      if (!down.closed) runRounds();
    });
  };
}
