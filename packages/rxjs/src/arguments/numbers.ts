// RxJS takes any number, and what an odd one means falls out of its comparisons. The engine refuses those, so
// each is turned into the plain number that behaves the same.

/** `value` as a number, or `otherwise` where no comparison with it would hold. */
export function numberOr(value: unknown, otherwise: number): number {
  const number = Number(value);
  return Number.isNaN(number) ? otherwise : number;
}

/** The first whole length that reaches `limit`. */
export function sizeOf(limit: unknown): number {
  return Math.max(1, Math.ceil(numberOr(limit, Infinity)));
}

/** The distance between the whole multiples of `step`: 3 for 1.5. */
export function strideOf(step: number): number {
  let stride = Math.abs(step);
  while (stride % 1 > 0) stride *= 2;
  return stride;
}

export function isValidDate(candidate: unknown): candidate is Date {
  return candidate instanceof Date && !Number.isNaN(+candidate);
}

/** A date, or a delay. */
export function dueOf(due: unknown): number | Date {
  return isValidDate(due) ? due : numberOr(due, 0);
}

export function replayLimits(
  bufferSize: number | undefined,
  windowTime: number | undefined,
): [number, number] {
  return [sizeOf(bufferSize), Math.max(1, numberOr(windowTime, Infinity))];
}
