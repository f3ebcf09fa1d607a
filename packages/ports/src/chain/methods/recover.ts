import * as core from '@weirx/core';
import { checkNumber, natureOf, withNature } from '@weirx/core/engine';
import { Subject } from '@weirx/subjects';
import type { Call } from '../call.js';
import type { SharedMethod } from '../dialect.js';
import { taking } from '../forms.js';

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
    down.listen(withNature(rounds, () => natureOf(source)).pipe(again));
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

/** The notifier runs from the start, and is heeded only between rounds: its end does not cut a round short. */
function roundsWhenWaiting(
  call: Call,
  notifier: unknown,
  rounds: (delay: (ending?: unknown) => core.Observable<unknown>) => core.Operator<unknown>,
): core.Operator<unknown> {
  const signalsFor = call.selector('the notifier', notifier);
  return core.operator((source, down) => {
    const endings = new Subject<unknown>();
    const signals = new Subject<unknown>();
    down.listen(signalsFor(endings.asObservable()), {
      gate: null,
      next: (signal) => signals.next(signal),
      error: (error) => signals.error(error),
      complete: () => signals.complete(),
    });
    const delay = (ending?: unknown): core.Observable<unknown> =>
      new core.Observable((round) => {
        round.listen(signals);
        endings.next(ending);
      });
    down.listen(source.pipe(rounds(delay)));
  });
}

export const retryWhenWaiting: SharedMethod<'retryWhen'> = /* @__PURE__ */ taking(
  'notifier: function',
  (call, notifier) => roundsWhenWaiting(call, notifier, (delay) => core.retry({ delay })),
);

export const repeatWhenWaiting: SharedMethod<'repeatWhen'> = /* @__PURE__ */ taking(
  'notifier: function',
  (call, notifier) => roundsWhenWaiting(call, notifier, (delay) => core.repeat({ delay: () => delay() })),
);
