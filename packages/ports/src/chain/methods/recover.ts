import * as core from '@weirx/core';
import { checkNumber, withInputs } from '@weirx/core/engine';
import { Subject } from '@weirx/subjects';
import type { Call } from '../call.js';
import type { Method, SharedMethod } from '../dialect.js';
import { type Declared, taking } from '../forms.js';

export const catchError: SharedMethod<'catch'> = /* @__PURE__ */ taking(
  'handler: function | stream',
  (call, handler) => {
    if (typeof handler !== 'function') {
      const sequel = call.stream(handler, 'the handler, if no function,');
      return core.catchError(() => sequel);
    }
    const handle = call.returningStream('the handler', handler);
    return core.catchError((error, caught) => handle(error, call.dialect.wrap(caught)));
  },
);

export const catchAndReturn: SharedMethod<'orValue'> = /* @__PURE__ */ taking('value: any', (_, value) =>
  core.catchError(() => [value]),
);

export const onErrorResumeNext: SharedMethod<'join'> = /* @__PURE__ */ taking(
  '...others: stream',
  (call, ...args) => core.onErrorResumeNextWith(call.streams(args)),
);

/** No count, or a negative one, means no end. */
function limitOf(call: Call, count: number | null | undefined): number {
  if (count != null) checkNumber(call.name, 'count', count);
  return count == null || count < 0 ? Infinity : count;
}

/** The count is of the attempts after the first. */
export const retry: SharedMethod<'optionallyCounted'> = /* @__PURE__ */ taking(
  'count?: number',
  (call, count) => core.retry(limitOf(call, count)),
);

/** The count is of all attempts, the first included. */
export const attempt: SharedMethod<'optionallyCounted'> = /* @__PURE__ */ taking(
  'count?: number',
  (call, count) => (count === 0 ? () => core.EMPTY : core.retry(limitOf(call, count) - 1)),
);

export const repeat: SharedMethod<'optionallyCounted'> = /* @__PURE__ */ taking(
  'count?: number',
  (call, count) => core.repeat(limitOf(call, count)),
);

export const doWhile: SharedMethod<'doWhile'> = /* @__PURE__ */ taking(
  'condition: function',
  (call, condition) => {
    call.callback('condition', condition);
    return core.repeatWhile(() => condition());
  },
);

/** The engine asks for a notifier for each round. These dialects have one for all rounds, fed with their endings. */
function roundsWhen(call: Call, notifier: unknown, cause: 'error' | 'completion'): core.Operator<unknown> {
  const signalsFor = call.selector('the notifier', notifier);
  return core.operator((source, down) => {
    const endings = new Subject<unknown>();
    const signals = new Subject<unknown>();
    let listening = false;
    let signalled = false;
    let over = false;
    // A round that fails at once has its successor put off, and the notifier's end must not overtake that.
    const endIfOver = (): void => {
      if (over && !signalled) down.complete();
    };
    const rounds = new core.Observable((round) => {
      signalled = false;
      source.subscribe(round);
      endIfOver();
    });
    const complete = (): void => {
      over = cause === 'error';
      signals.complete();
      endIfOver();
    };
    const delay = (ending?: unknown): core.Observable<unknown> =>
      new core.Observable((wait) => {
        wait.listen(signals.pipe(core.tap(() => (signalled = true))));
        if (!listening) {
          listening = true;
          down.listen(signalsFor(endings.asObservable()), {
            gate: null,
            next: (signal) => signals.next(signal),
            complete,
          });
        }
        endings.next(ending);
      });
    const again = cause === 'error' ? core.retry({ delay }) : core.repeat({ delay: () => delay() });
    down.listen(withInputs(rounds, [source]).pipe(again));
  });
}

export const retryWhen: SharedMethod<'retryWhen'> = /* @__PURE__ */ taking(
  'notifier: function',
  (call, notifier) => roundsWhen(call, notifier, 'error'),
);

export const repeatWhen: SharedMethod<'repeatWhen'> = /* @__PURE__ */ taking(
  'notifier: function',
  (call, notifier) => roundsWhen(call, notifier, 'completion'),
);

/**
 * The notifier runs from the start, and is heeded only between rounds: its end does not cut a round short. If rounds are
 * `queued`, the successor of one that ended as it was subscribed waits for the notifier to return, whose end may overtake it.
 */
function roundsWhenWaiting(
  cause: 'error' | 'completion',
  successors: 'queued' | 'immediate',
): Declared<Method> {
  return taking('notifier: function', (call, notifier) => {
    const signalsFor = call.selector('the notifier', notifier);
    return core.operator((source, down) => {
      const endings = new Subject<unknown>();
      const signals = new Subject<unknown>();
      let endedAtOnce = false;
      down.listen(signalsFor(endings.asObservable()), {
        gate: null,
        next: (signal) => signals.next(signal),
        error: (error) => signals.error(error),
        complete: () => signals.complete(),
      });
      const noting = core.operator((stream, round) => {
        let subscribing = true;
        const note = (): boolean => (endedAtOnce = subscribing);
        round.listen(stream.pipe(core.tap({ error: note, complete: note })));
        subscribing = false;
      });
      const delay = (ending?: unknown): core.Observable<unknown> =>
        new core.Observable((wait) => {
          let queuing = successors === 'queued' && endedAtOnce;
          let due = false;
          wait.listen(signals, () => (queuing ? (due = true) : wait.next(true)));
          endings.next(ending);
          queuing = false;
          if (due) wait.next(true);
        });
      const again = cause === 'error' ? core.retry({ delay }) : core.repeat({ delay: () => delay() });
      down.listen(source.pipe(noting, again));
    });
  });
}

export const retryWhenWaiting: SharedMethod<'retryWhen'> = /* @__PURE__ */ roundsWhenWaiting(
  'error',
  'immediate',
);
export const retryWhenQueued: SharedMethod<'retryWhen'> = /* @__PURE__ */ roundsWhenWaiting(
  'error',
  'queued',
);
export const repeatWhenQueued: SharedMethod<'repeatWhen'> = /* @__PURE__ */ roundsWhenWaiting(
  'completion',
  'queued',
);
