import { median } from './statistics.js';

export interface Timing {
  ms: number;
  /** How long a fixed loop took between the runs. It tells how busy the machine was, whatever was being timed. */
  yardstick: number;
}

const cells = new Int32Array(1024);

function yardstick(): number {
  const start = performance.now();
  for (let pass = 0; pass < 400; pass++) {
    for (let index = 0; index < cells.length; index++) cells[index] = (cells[index] + index) ^ pass;
  }
  return performance.now() - start;
}

/** Repeats `run` for about `budget` ms, and gives the median of the later half, once V8 has settled. */
export async function timeOf(run: () => unknown, budget: number): Promise<Timing> {
  const times: number[] = [];
  const yardsticks: number[] = [];
  for (let count = 0; count < 20; count++) yardstick();
  for (let spent = 0; spent < budget || (times.length < 8 && spent < budget * 4); spent += times.at(-1)!) {
    const start = performance.now();
    await run();
    times.push(performance.now() - start);
    // Lets the timers of a library that cleans up later run, outside the measurement.
    await new Promise((resolve) => setTimeout(resolve));
    yardsticks.push(yardstick());
    if (times.length === 60) break;
  }
  const later = times.length >> 1;
  return { ms: median(times.slice(later)), yardstick: median(yardsticks.slice(later)) };
}
