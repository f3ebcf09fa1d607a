import { type Coroutine, spawn } from '@weirx/cooperative';
import { Subject } from '@weirx/subjects';

/** The middle of the lock. Positions are in the picture's units, with y downwards. */
export const chamber = 360;

/** One end of the lock. */
export class Side {
  /** How far its gate is raised, from 0 to 1. */
  raised = 0;
  readonly opened = new Subject<void>();
  readonly gate: number;
  readonly mooring: number;
  readonly away: number;

  constructor(
    readonly name: string,
    readonly water: number,
    direction: 1 | -1,
  ) {
    this.gate = chamber + direction * 100;
    this.mooring = chamber + direction * 185;
    this.away = chamber + direction * 440;
  }
}

/** The state of the scene, and the moves that change it over time. */
export class Canal {
  readonly lower = new Side('lower', 270, -1);
  readonly upper = new Side('upper', 205, 1);
  readonly horn = new Subject<void>();
  water = this.lower.water;
  readonly boat = { x: 75, heading: 1, smoke: 0, doing: 'waiting' };
  readonly keeper = { x: this.lower.gate + 30, doing: 'waiting' };

  *sail(x: number): Coroutine {
    const { boat } = this;
    boat.heading = Math.sign(x - boat.x);
    // Cancelling it runs its `finally`, which clears the air.
    const smoke = yield* spawn(this._smoke());
    yield* doing(boat, 'sailing', glide(boat, 'x', x, 800 + Math.abs(x - boat.x) * 9));
    smoke.unsubscribe();
  }

  *open(side: Side): Coroutine {
    yield* doing(this.keeper, `opening the ${side.name} gate`, glide(side, 'raised', 1, 1200));
    side.opened.next();
  }

  shut(side: Side): Coroutine {
    return doing(this.keeper, `shutting the ${side.name} gate`, glide(side, 'raised', 0, 1200));
  }

  level({ water }: Side): Coroutine {
    return doing(
      this.keeper,
      water < this.water ? 'filling the lock' : 'draining the lock',
      glide<'water'>(this, 'water', water, 2600),
    );
  }

  walk({ gate }: Side): Coroutine {
    return glide(this.keeper, 'x', gate + Math.sign(chamber - gate) * 30, 2200);
  }

  private *_smoke(): Coroutine {
    try {
      for (;;) this.boat.smoke += yield;
    } finally {
      this.boat.smoke = 0;
    }
  }
}

function* doing(actor: { doing: string }, what: string, move: Coroutine): Coroutine {
  actor.doing = what;
  yield* move;
  actor.doing = 'waiting';
}

/** Eases a number to a new value. A bare `yield` gives the time since the last update. */
function* glide<K extends string>(
  target: Record<K, number>,
  key: K,
  to: number,
  duration: number,
): Coroutine {
  const from = target[key];
  for (let elapsed = 0; elapsed < duration; elapsed += yield) {
    target[key] = from + ((to - from) * (1 - Math.cos((Math.PI * elapsed) / duration))) / 2;
  }
  target[key] = to;
}
