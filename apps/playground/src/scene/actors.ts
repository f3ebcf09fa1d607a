import { all, type Coroutine, wait } from '@weirx/cooperative';
import { type Canal, chamber, type Side } from './canal.js';

/** Takes the boat through the lock, one way and then the other. */
export function* passages(canal: Canal): Coroutine {
  for (let [from, to] = [canal.lower, canal.upper]; ; [from, to] = [to, from]) {
    const trip = { canal, from, to };
    yield* all(boat(trip), keeper(trip));
  }
}

interface Trip {
  canal: Canal;
  from: Side;
  to: Side;
}

// The page shows the rest of this file.

function* boat({ canal, from, to }: Trip) {
  yield* canal.sail(from.mooring);
  canal.horn.next();
  yield* wait(from.opened);
  yield* canal.sail(chamber);
  canal.horn.next();
  yield* wait(to.opened);
  yield* canal.sail(to.away);
}

function* keeper({ canal, from, to }: Trip) {
  yield* wait(canal.horn);
  yield* canal.open(from);
  yield* wait(canal.horn);
  yield* canal.shut(from);
  yield* all(canal.level(to), canal.walk(to));
  yield* canal.open(to);
  yield 2500;
  yield* canal.shut(to);
}
