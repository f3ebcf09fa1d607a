export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Half the distance between the extremes, as a share of the median. */
export function spread(values: number[]): number {
  return (Math.max(...values) - Math.min(...values)) / 2 / median(values);
}

/** Repeats `run` for about `budget` ms, and gives the median of the later half, once V8 has settled. */
export async function timeOf(run: () => unknown, budget: number): Promise<number> {
  const times: number[] = [];
  for (let spent = 0; spent < budget || (times.length < 8 && spent < budget * 4); spent += times.at(-1)!) {
    const start = performance.now();
    await run();
    times.push(performance.now() - start);
    // Lets the timers of a library that cleans up later run, outside the measurement.
    await new Promise((resolve) => setTimeout(resolve));
    if (times.length === 60) break;
  }
  return median(times.slice(times.length >> 1));
}
