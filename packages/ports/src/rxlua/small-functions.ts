/** RxLua's `util`, as far as it means anything with one value to a signal. */
export const util = {
  noop: (): void => {},
  identity: <T>(value: T): T => value,
  constant:
    <T>(value: T): (() => T) =>
    () =>
      value,
  eq: (a: unknown, b: unknown): boolean => a === b,
  isa: <T>(object: unknown, type: { prototype: T }): object is T =>
    Object.prototype.isPrototypeOf.call(type.prototype, object as object),
};
