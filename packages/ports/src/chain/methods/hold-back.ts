// Streams that whoever holds them can stop and start.
import * as core from '@weirx/core';
import { checkNumber, checkSize } from '@weirx/core/engine';
import * as sharing from '@weirx/multicast';
import { BehaviorSubject } from '@weirx/subjects';
import type { Call } from '../call.js';
import type { Method, SharedMethod } from '../dialect.js';
import { taking } from '../forms.js';

type Stream = core.Observable<unknown>;

/** `obey` is given the source, and whether it may flow: as the pauser says, or `pause` and `resume`. At first it may not. */
function switched(
  call: Call,
  pauser: unknown,
  obey: (source: Stream, open: core.Observable<boolean>) => Stream,
) {
  const byPauser = pauser == null ? core.EMPTY : call.stream(pauser, 'pauser').pipe(core.map(Boolean));
  return (source: Stream) => {
    const byHand = new BehaviorSubject(false);
    const open = core.merge(byHand, byPauser).pipe(core.distinctUntilChanged());
    return Object.assign(call.dialect.wrap(obey(source, open)) as object, {
      pause: () => byHand.next(false),
      resume: () => byHand.next(true),
    });
  };
}

/** Is subscribed to its source only while it is not paused. */
export const pausable: SharedMethod<'pausable'> = /* @__PURE__ */ taking('pauser?: stream', (call, pauser) =>
  switched(
    call,
    pauser,
    (source, open) =>
      new core.Observable((down) => {
        let input: core.Subscription | undefined;
        const turn = (isOpen: boolean): void => {
          input?.unsubscribe();
          if (isOpen) source.subscribe((input = down.branch()));
        };
        down.listen(open, { gate: null, next: turn });
      }),
  ),
);

/** The end waits behind the values, and like them for the pause to be over. */
export const pausableBuffered: SharedMethod<'pausable'> = /* @__PURE__ */ taking(
  'pauser?: stream',
  (call, pauser) =>
    switched(call, pauser, (source, open) =>
      source.pipe(core.materialize(), core.valve(open), core.dematerialize()),
    ),
);

/** What has been asked for and not yet given. A request takes the place of the one before. */
class Demand {
  readonly open = new BehaviorSubject(false);
  private _left = 0;

  set(count: number): void {
    this._left = count;
    this.open.next(count > 0);
  }

  spend(): void {
    if (--this._left === 0) this.open.next(false);
  }
}

/** Asks for `size` values, and again each time that they have all come. */
function inWindowsOf(size: number, stream: Stream, demand: Demand): Stream {
  return new core.Observable((down) => {
    let seen = 0;
    down.listen(stream, (value) => {
      down.next(value);
      if (++seen % size === 0) demand.set(size);
    });
    if (!down.closed) demand.set(size);
  });
}

/** Gives values only as `request` asks for them. `face` is the dialect's class of subscriptions. */
export function controlled(face: new (request: core.Subscription) => unknown): Method {
  return taking('enableQueue?: boolean, scheduler?', (call, queueing, scheduler) => {
    const own = call.scheduler(scheduler);
    return (source) => {
      const demand = new Demand();
      const holding = (queueing ?? true) ? core.valve(demand.open) : core.filter(() => demand.open.value);
      const published = source.pipe(
        holding,
        core.tap(() => demand.spend()),
        sharing.publish(),
      );
      const stream = published.refCount();
      const request = (count?: number | null): unknown => {
        if (count != null) checkNumber('request', 'count', count);
        const grant = (): void => demand.set(count == null || count < 0 ? Infinity : count);
        const pending = new core.Subscription(own?.schedule(grant, 0));
        if (!own) grant();
        return new face(pending);
      };
      const windowed = (size: number): unknown => {
        checkSize('windowed', 'size', size);
        return call.dialect.wrap(inWindowsOf(size, stream, demand));
      };
      return Object.assign(call.dialect.wrap(stream) as object, {
        request,
        windowed,
        stopAndWait: () => windowed(1),
      });
    };
  });
}
