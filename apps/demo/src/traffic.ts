import { minute } from './hit.js';

const minutesInADay = 24 * 60;
const day = minutesInADay * minute;

/** Requests by the minute, in whatever order they come. It takes 6 kB for each day that has any. */
export class Traffic {
  /** The start of the first minute, and of the last. */
  first = Infinity;
  last = -Infinity;
  /** The earliest of the minutes with the most requests. */
  busiest = { start: Infinity, count: 0 };
  private readonly days = new Map<number, Uint32Array>();

  add(time: number): this {
    const start = Math.floor(time / minute) * minute;
    const dayNumber = Math.floor(time / day);
    let counts = this.days.get(dayNumber);
    if (!counts) this.days.set(dayNumber, (counts = new Uint32Array(minutesInADay)));
    const count = ++counts[(start - dayNumber * day) / minute];
    if (count > this.busiest.count || (count === this.busiest.count && start < this.busiest.start)) {
      this.busiest = { start, count };
    }
    this.first = Math.min(this.first, start);
    this.last = Math.max(this.last, start);
    return this;
  }

  /** The requests in each stretch of `width` milliseconds, from the minute `first` to the minute `last`. */
  histogram(width: number, first = this.first, last = this.last): number[] {
    const totals = new Array<number>(Math.floor((last - first) / width) + 1).fill(0);
    for (const [dayNumber, counts] of this.days) {
      counts.forEach((count, index) => {
        const start = dayNumber * day + index * minute;
        if (count > 0 && start >= first && start <= last)
          totals[Math.floor((start - first) / width)] += count;
      });
    }
    return totals;
  }
}
