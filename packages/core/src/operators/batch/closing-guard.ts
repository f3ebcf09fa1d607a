import { Nesting } from '../../collections/nesting.js';

/** Returns a function that runs a wait for the next closing of a batch, and throws once such waits set each other off without end. */
export function closingGuard(name: string): (awaitClosing: () => void) => void {
  const nesting = new Nesting();
  return (awaitClosing) => {
    if (nesting.isFull)
      throw new RangeError(`${name}: the closing selector's stream fires at once every time; it must wait`);
    nesting.enter();
    try {
      awaitClosing();
    } finally {
      nesting.leave();
    }
  };
}
