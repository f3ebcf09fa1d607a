export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Half the distance between the extremes, as a share of the median. Of seven or more, the outermost two are left out. */
export function spread(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const kept = sorted.length >= 7 ? sorted.slice(1, -1) : sorted;
  return (kept.at(-1)! - kept[0]) / 2 / median(values);
}
