import type { Subscriber } from '../protocol/subscriber.js';
import { watchOpening, watchPauses } from './watch-pauses.js';

/** Until the subscriber closes, tells `onChange` when a pause of it begins and when that ends. It takes nobody's turn. */
export function watchPausedSpells(subscriber: Subscriber<any>, onChange: (paused: boolean) => void): void {
  let paused = false;
  const opened = (): void => onChange((paused = false));
  const look = (): void => {
    if (paused || !subscriber.paused) return;
    onChange((paused = true));
    watchOpening(subscriber, opened, () => false);
  };
  watchPauses(subscriber, look);
  look();
}
