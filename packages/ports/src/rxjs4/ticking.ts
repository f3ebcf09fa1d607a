import { type Observable, tap, operator } from '@weirx/core';
import { isScheduler, schedulerFor } from '@weirx/core/engine';
import type { Factory } from '../chain/dialect.js';
import { alike } from '../chain/forms.js';
import { VirtualTimeScheduler } from './virtual-time.js';

const mostTicksAtOnce = 100_000;

/**
 * The original's virtual clock takes a tick for work that is due now, so a period of 0 still moves it. Ours would
 * stand still for ever, so whoever runs it is told.
 */
export function ticking<F extends Factory>(factory: F): F {
  return alike(factory, (call, ...args) => {
    const ticks = factory(call, ...args) as Observable<number>;
    const period = args.findLast((argument) => typeof argument === 'number') ?? Infinity;
    if (period > 0) return ticks;
    const watching = operator<number>((source, down) => {
      const clock = schedulerFor(down, args.find(isScheduler));
      const complain = (): never => {
        throw new RangeError(
          `${call.name}: a period of ${period} never lets virtual time pass ${clock.now()}; give it 1 or more, or end it with take`,
        );
      };
      const check = (tick: number): unknown =>
        tick === mostTicksAtOnce && down.add(clock.schedule(complain, 0));
      down.listen(clock instanceof VirtualTimeScheduler ? source.pipe(tap(check)) : source);
    });
    return watching(ticks);
  });
}
