/** Round whole numbers from 0 up to `end`, with at most `most` steps between them. */
export function axisTicks(end: number, most: number): number[] {
  const rough = Math.max(1, end / Math.max(1, most));
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].find((factor) => factor * power >= rough)! * power;
  return Array.from({ length: Math.floor(end / step) + 1 }, (_, index) => index * step);
}
