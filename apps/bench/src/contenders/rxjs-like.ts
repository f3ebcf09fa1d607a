import type * as Rx from 'rxjs';
import { dueOf } from '../operator-workloads.js';
import type { Contender } from '../workloads.js';
import { rxStyle, timersOn } from './rx-style.js';

export function rxjsLike(rx: typeof Rx): Contender {
  const contender = rxStyle(rx);
  contender.runs.timers = ({ numbers }) => {
    const scheduler = new rx.VirtualTimeScheduler();
    return timersOn(
      (due) => rx.timer(due, scheduler),
      () => scheduler.now(),
      () => scheduler.flush(),
      numbers.map(dueOf),
    );
  };
  return contender;
}
