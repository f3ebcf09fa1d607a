import { Gate, type Observable, type Subscriber, type Subscription } from '@weirx/core';

/** Moves a clock towards `time`, but not while `mustWait`. Returns whether it has done all that it will. */
export type Advance = (time: number, mustWait: () => boolean) => boolean;

const never = (): boolean => false;

/** Passes on each event once the clock has been moved to its time, which a pause may interrupt between two timers. */
export function followEvents<T>(
  source: Observable<T>,
  down: Subscriber<T>,
  timeOf: (event: T) => number,
  advance: Advance,
): void {
  // No child of the consumer's: a window that saw a source parked under its own gate would leave out its empty batches.
  const gate = down.gate && new Gate();
  const isPaused = (): boolean => down.paused;
  /** The event on the way to whose time the clock has stopped. */
  let held: { event: T; time: number } | undefined;
  let waiting: Subscription | undefined;
  let ending: (() => void) | undefined;
  let passing = 0;

  const pass = (event: T, time: number, mustWait: () => boolean): void => {
    passing++;
    if (advance(time, mustWait)) down.next(event);
    else held = { event, time };
    passing--;
  };
  const passHeld = (mustWait: () => boolean): void => {
    waiting?.unsubscribe();
    waiting = undefined;
    if (!held) return;
    const { event, time } = held;
    held = undefined;
    pass(event, time, mustWait);
  };
  const goOn = (): void => {
    if (passing > 0) return;
    if (ending && !held) return ending();
    if (!held && !down.paused) return gate?.resume();
    gate!.pause();
    waiting ??= down.whenReady(() => {
      passHeld(isPaused);
      goOn();
    });
  };
  const end = (signal: () => void): void => {
    ending = signal;
    goOn();
  };

  goOn();
  down.listen(source, {
    gate,
    next: (event) => {
      const time = timeOf(event);
      // If the source cannot wait, neither can the clock, which the pause itself may be waiting for.
      const cannotWait = waiting !== undefined || held !== undefined;
      if (cannotWait) passHeld(never);
      pass(event, time, cannotWait ? never : isPaused);
      goOn();
    },
    error: (error) => end(() => down.error(error)),
    complete: () => end(() => down.complete()),
  });
}
