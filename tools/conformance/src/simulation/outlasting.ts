// The fourth law for pending cleanup: it is all done in the end, and before a consumer that waits for it goes on.
import type { World } from './world.js';

interface Account {
  running: number;
  waived: boolean;
}

const accounts = new WeakMap<World, Account>();

function accountOf(world: World): Account {
  if (!accounts.has(world)) {
    const account = { running: 0, waived: false };
    accounts.set(world, account);
    world.track('a resource or a job', () => (world.ranOut ? account.running : 0));
  }
  return accounts.get(world)!;
}

/** Counts a resource or a job, until the function that it returns is called. */
export function outlasting(world: World): () => void {
  const account = accountOf(world);
  let over = false;
  account.running++;
  return () => {
    if (over) world.breach('clean', 'a resource was released twice');
    else account.running--;
    over = true;
  };
}

/** For a pipeline with a time limit, whose consumer need not wait. */
export function waiveCleanup(world: World): void {
  accountOf(world).waived = true;
}

/** For a consumer that waits to call as it goes on. */
export function checkCleanedUp(world: World): void {
  const { running, waived } = accountOf(world);
  if (running > 0 && !waived) world.breach('clean', `the consumer went on with ${running} cleanups pending`);
}
