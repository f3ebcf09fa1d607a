/**
 * Lets a subclass written for RxJS have fields of its own with these names, which in the engine are getters.
 * Assigning to one would otherwise throw.
 */
export function yieldingGetters<C extends { prototype: object }>(Class: C, names: string[]): C {
  const inherited = Object.getPrototypeOf(Class.prototype);
  for (const name of names) {
    Object.defineProperty(Class.prototype, name, {
      configurable: true,
      get() {
        return Reflect.get(inherited, name, this);
      },
      set(value) {
        ownField(this, name, value);
      },
    });
  }
  return Class;
}

/** Assigns as if no prototype had a setter of that name. */
export function ownField(object: object, name: string, value: unknown): void {
  Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
}
