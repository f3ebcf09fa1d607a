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
        Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }
  return Class;
}
