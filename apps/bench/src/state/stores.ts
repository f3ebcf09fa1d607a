import { computed, state } from '@weirx/state';
import { BehaviorSubject, distinctUntilChanged, map } from 'rxjs';

export const actions = 10_000;
const fields = Array.from({ length: 100 }, (_, index) => `field${index}`);

/** Subscribes `show` to a selector of each field, and gives the action that adds one to a field. */
type Store = (show: (selected: number) => void) => (field: string) => void;

export const stores: Record<string, Store> = {
  weirx(show) {
    const store = Object.fromEntries(fields.map((field) => [field, state(0)]));
    for (const field of fields) computed(() => store[field].value * 2).subscribe(show);
    return (field) => store[field].update((count) => count + 1);
  },
  rxjs(show) {
    const store = new BehaviorSubject(Object.fromEntries(fields.map((field) => [field, 0])));
    for (const field of fields) {
      store
        .pipe(
          map((all) => all[field] * 2),
          distinctUntilChanged(),
        )
        .subscribe(show);
    }
    return (field) => store.next({ ...store.value, [field]: store.value[field] + 1 });
  },
};

/** Builds a store, and gives a function that makes one lap of actions on it. */
export function storeLap(store: Store): () => void {
  let shown = 0;
  const dispatch = store(() => shown++);
  return () => {
    shown = 0;
    for (let action = 0; action < actions; action++) dispatch(fields[action % fields.length]);
    if (shown !== actions) throw new Error(`${actions} actions changed ${shown} selections`);
  };
}
