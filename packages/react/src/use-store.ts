import { useCallback, useState } from 'react';
import { lease, leaseOf } from './lease.js';
import { madeAnew } from './made-anew.js';
import { type Source, type Store, storeOf } from './store.js';

/** What a component remembers of its source. */
interface Reading<T> {
  readonly store: Store<T>;
  /** How many renders in a row have each brought another source. */
  changes: number;
  shown: Store<T>['latest'];
}

/** A component's own updates during a render may change its source too, but not this often. */
const maxChanges = 5;

/** Gives the store of `source`, and the function by which the component listens to it once it has committed. */
export function useStore<T>(
  source: Source<T>,
  hook: string,
): [Store<T>, (listener: () => void) => () => void] {
  const store = storeOf(source, hook);
  // Setting a state during a render has React render again at once, which shows whether the new source stays.
  const [mine, setMine] = useState<Reading<T>>({ store, changes: 0, shown: store.latest });
  if (mine.store === store) {
    mine.changes = 0;
    mine.shown = store.latest;
  } else if (mine.changes < maxChanges) setMine({ store, changes: mine.changes + 1, shown: store.latest });
  else throw madeAnew(hook, 'make it outside the component, or in useMemo');

  if (store.state) recover(store);
  const listen = useCallback(
    (listener: () => void) => {
      const stop = mine.store.listen(listener, mine.shown);
      leaseOf(mine.store)?.end();
      return stop;
    },
    [mine],
  );
  return [store, listen];
}

/** An error ends a subscription, but need not be the end of a state. */
function recover(store: Store<unknown>): void {
  try {
    store.read();
    if (store.failure) store.subscribe();
  } catch {
    // A held stream tries again when it is watched anew, which a component that throws would never get to do.
    if (!store.hasListeners) lease(store);
  }
}
