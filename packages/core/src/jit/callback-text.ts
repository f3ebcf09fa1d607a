/** Enough of a callback's text to tell it from others, and a bound on the size of a key. */
const fingerprintLength = 200;

/** An arrow function has no `arguments`, so one with plain names for parameters sees nothing beyond them. */
const plainArrow = /^\(?([\w$,\s]*)\)?\s*=>/;

/** The start of a callback's source. */
export function fingerprint(callback: unknown): string {
  return typeof callback === 'function'
    ? Function.prototype.toString.call(callback).slice(0, fingerprintLength)
    : '';
}

/** Whether `callback` could read its argument at `position`. Equal fingerprints give equal answers. */
export function maySee(callback: unknown, position: number): boolean {
  const parameters = plainArrow.exec(fingerprint(callback))?.[1];
  return parameters === undefined || parameters.split(',').length > position;
}
