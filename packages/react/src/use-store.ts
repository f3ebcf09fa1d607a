import { useCallback, useState } from 'react';
import { leaseOf } from './lease.js';
import { type Source, type Store, storeOf } from './store.js';

/** A component's own updates during a render may change its source too, but not this often. */
const maxChanges = 5;

export function madeAnew(hook: string): Error {
  return new Error(
    `${hook}: the source is a new one in each render, so its values would be lost or it would render for ever. ` +
      'Make it outside the component, or in useMemo (for useSuspenseValue, in a component above the Suspense boundary).',
  );
}

/** Gives the store of `source`, and the function by which a component that has committed listens to it. */
export function useStore<T>(source: Source<T>, hook: string): [Store<T>, Store<T>['listen']] {
  const store = storeOf(source, hook);
  // Setting a state during a render has React render again at once, which shows whether the new source stays.
  const [known, setKnown] = useState({ store, changes: 0 });
  if (known.store === store) known.changes = 0;
  else if (known.changes < maxChanges) setKnown({ store, changes: known.changes + 1 });
  else throw madeAnew(hook);

  const listen = useCallback(
    (listener: () => void) => {
      const stop = store.listen(listener);
      leaseOf(store)?.end();
      return stop;
    },
    [store],
  );
  return [store, listen];
}
