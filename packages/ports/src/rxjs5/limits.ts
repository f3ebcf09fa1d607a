/** A replay's size or time, which is 1 if it is less. */
export function atLeastOne(limit: number | undefined): number | undefined {
  return typeof limit === 'number' && limit < 1 ? 1 : limit;
}
