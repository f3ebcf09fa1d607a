import {
  type Observable,
  operator,
  type Operator,
  type Pace,
  type SubjectLike,
  type Subscriber,
} from '@weirx/core';
import {
  asHot,
  checkChoice,
  givenScheduler,
  joinKept,
  noteConnection,
  paces,
  traced,
} from '@weirx/core/engine';
import { type Hub, hubOf } from './hub.js';

/** What may make a shared stream start afresh. Each is told the connection to the source, if there is one. */
export interface ResetRules {
  error?(connection: Subscriber<any> | undefined, error: unknown): void;
  complete?(connection: Subscriber<any> | undefined): void;
  /** The last subscriber has left a source that has not ended. */
  leave?(connection: Subscriber<any> | undefined): void;
  /** A subscriber is about to join a source that has not ended. */
  join?(): void;
}

/** What `share` and `shareReplay` have in common. `makeSubject` is told which subscription needs the subject. */
export function sharing<T>(
  name: string,
  makeSubject: (first: Subscriber<T>) => SubjectLike<T>,
  pace: Pace = 'fastest',
  rulesFor: (reset: () => void) => ResetRules,
): Operator<T> {
  checkChoice(name, 'pace', pace, paces);
  return traced((shared) => {
    let hub: Hub<T> | undefined;
    let connection: Subscriber<T> | undefined;
    let subscribers = 0;
    let ended = false;

    const rules = rulesFor(() => {
      const dropped = ended ? undefined : connection;
      hub = connection = undefined;
      ended = false;
      dropped?.unsubscribe();
    });

    const stream: Observable<T> = operator<T>((source, down) => {
      if (joinKept(stream, down)) return;
      subscribers++;
      if (!ended) rules.join?.();
      const joined = (hub ??= hubOf(makeSubject(down), pace));
      down.add(() => {
        if (--subscribers === 0 && !ended) rules.leave?.(connection);
      });
      joined.join(down);
      if (connection || subscribers === 0) return;
      connection = joined.feeder(givenScheduler(down), {
        error: (error) => {
          ended = true;
          rules.error?.(connection, error);
        },
        complete: () => {
          ended = true;
          rules.complete?.(connection);
        },
      });
      const feeder = connection;
      noteConnection(stream, feeder, down);
      joined.start(source, feeder, true);
    })(shared);
    return asHot(stream, () => connection && hub!.subject);
  });
}
