import { count, double } from 'manual/counter';

/** Gives the test the counter, a count of its open subscriptions, and the way to take the component down. */
export function expose(start) {
  const subscriptions = [];
  for (const cell of [count, double]) {
    const { subscribe } = cell;
    cell.subscribe = (...args) => {
      subscriptions.push(subscribe.apply(cell, args));
      return subscriptions.at(-1);
    };
  }
  const open = () => subscriptions.filter(({ closed }) => !closed).length;
  void Promise.resolve(start(document.querySelector('main'))).then((unmount) => {
    Object.assign(globalThis, { count, unmount, openSubscriptions: open });
  });
}
