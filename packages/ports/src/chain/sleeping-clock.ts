import { VirtualTimeScheduler } from '@weirx/schedulers';

/** A virtual clock that can be set, without running anything. */
export class SleepingClock extends VirtualTimeScheduler {
  jumpTo(time: number): void {
    this.currentTime = time;
  }
}
