// The operators that look on, or that hold an owner weakly.
import * as core from '@weirx/core';
import { checkFunction, expected } from '@weirx/core/engine';
import type { Call } from '../chain/call.js';
import * as op from '../chain/methods/index.js';
import type { OnNextObserver } from '../chain/observer.js';
import type { Recover } from '../chain/types/kind.js';
import { Event } from './event.js';

export interface Actions<T> extends Partial<OnNextObserver<T>> {
  afterNext?: (value: T) => void;
  afterError?: Recover;
  afterCompleted?: () => void;
  onSubscribe?: () => void;
  onSubscribed?: () => void;
  onDispose?: () => void;
}

const ownActions = [
  'afterNext',
  'afterError',
  'afterCompleted',
  'onSubscribe',
  'onSubscribed',
  'onDispose',
] as const;

export function acting(call: Call, given: Actions<unknown> | null | undefined): core.Operator<unknown> {
  const actions = given ?? {};
  for (const label of ownActions) if (actions[label] != null) checkFunction(call.name, label, actions[label]);
  const { afterNext, afterError, afterCompleted, onSubscribe, onSubscribed, onDispose } = actions;
  const before = op.tap(call, given) as core.Operator<unknown>;
  const after = op.tapAfter({ next: afterNext, error: afterError, complete: afterCompleted });
  return core.operator((source, down) => {
    // `onDispose` waits for the subscribing to return, and for the delivery of an end with its after-action.
    let awaited = 1;
    const release = (): void => {
      if (--awaited === 0) onDispose?.();
    };
    const holding = (send: () => void): void => {
      awaited++;
      try {
        send();
      } finally {
        release();
      }
    };
    const watchingEnd = core.operator((signals, out) => {
      out.listen(signals, {
        error: (error) => holding(() => out.error(error)),
        complete: () => holding(() => out.complete()),
      });
    });
    onSubscribe?.();
    try {
      down.listen(source.pipe(before, watchingEnd, after));
      onSubscribed?.();
    } finally {
      down.add(release);
    }
  });
}

const longestEvent = 40;

function localTime(): string {
  const now = new Date();
  return new Date(+now - now.getTimezoneOffset() * 60_000).toISOString().replace('T', ' ').slice(0, -1);
}

export function debugging(call: Call, identifier: string, trimOutput: boolean): core.Operator<unknown> {
  const print = (text: string): void => console.log(`${localTime()}: ${identifier} -> ${text}`);
  const printEvent = (event: Event<unknown>): void => {
    const text = String(event);
    const trimmed = trimOutput && text.length > longestEvent;
    print(
      `Event ${trimmed ? `${text.slice(0, longestEvent / 2)}...${text.slice(-longestEvent / 2)}` : text}`,
    );
  };
  return acting(call, {
    onSubscribe: () => print('subscribed'),
    onNext: (value) => printEvent(Event.next(value)),
    onError: (error) => printEvent(Event.error(error)),
    onCompleted: () => printEvent(Event.completed),
    onDispose: () => print('isDisposed'),
  });
}

/** Completes at the first value that finds the owner collected. It takes a reference, so that no closure holds the owner. */
export function unretained(
  reference: WeakRef<object>,
  select: (owner: object, value: unknown) => unknown = (owner, value) => [owner, value],
): core.Operator<unknown> {
  return core.operator((source, down) => {
    down.listen(source, (value) => {
      const owner = reference.deref();
      if (owner) down.next(select(owner, value));
      else down.complete();
    });
  });
}

/** The handlers of `subscribe(with:)` as plain ones: each gets the owner first, and is skipped once that is gone. */
export function forOwner(name: string, { with: owner, ...handlers }: Record<string, any>): object {
  const weakly = weakHandler(new WeakRef(requireOwner(name, owner)));
  const given = Object.entries(handlers).filter(([, handler]) => typeof handler === 'function');
  return { ...handlers, ...Object.fromEntries(given.map(weakly)) };
}

function weakHandler(reference: WeakRef<object>) {
  return ([label, handler]: [string, (...args: unknown[]) => void]): [string, unknown] => [
    label,
    (...args: unknown[]) => {
      const owner = reference.deref();
      if (owner) handler(owner, ...args);
    },
  ];
}

function requireOwner(name: string, owner: unknown): object {
  if (Object(owner) === owner) return owner as object;
  throw expected(name, 'with', 'an object', owner);
}
