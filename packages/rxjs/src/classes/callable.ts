type Class = new (...args: any[]) => object;

interface Traits {
  /** The name to show, for a class of this package. Its instances also get the result as their `constructor`. */
  name?: string;
  /** The engine's class, whose instances all count as instances of the result. */
  native?: Class;
  statics?: object;
  /** How many arguments to pass on, where the engine would take one more for its options. */
  arity?: number;
  /** Sets up an object that an ES5 subclass has made, for a class whose constructor hands out `this`. */
  initialize?: (self: any, ...args: any[]) => void;
}

/**
 * A constructor function that shares the prototype of `Base`. Unlike a class it can be called without `new`,
 * which is how code compiled to ES5 extends it.
 */
export function callable<C>(
  Base: Class,
  { name, native, statics, arity = Infinity, initialize }: Traits = {},
): C {
  function Callable(this: object, ...args: unknown[]): object | void {
    if (args.length > arity) args.length = arity;
    if (new.target === Callable) return new Base(...args);
    if (new.target) return Reflect.construct(Base, args, new.target);
    if (initialize) initialize(this, ...args);
    else copyFields(this, new Base(...args));
  }

  Callable.prototype = Base.prototype;
  Object.setPrototypeOf(Callable, Base);
  Object.defineProperty(Callable, 'name', { value: name ?? Base.name });
  if (name) Base.prototype.constructor = Callable;
  if (native) {
    Object.defineProperty(Callable, Symbol.hasInstance, {
      value(this: Class, candidate: object): boolean {
        // Subclasses inherit this method, and must not inherit its generosity.
        return (this === (Callable as unknown) ? native : this).prototype.isPrototypeOf(candidate);
      },
    });
  }
  return Object.assign(Callable, statics) as C;
}

/** Gives `self` the state of `model`, with what cannot be enumerated, such as an error's message. */
export function copyFields(self: object, model: object): void {
  Object.defineProperties(self, Object.getOwnPropertyDescriptors(model));
  // Some hosts keep an error's stack behind an accessor that works on that error alone.
  if (model instanceof Error) {
    Object.defineProperty(self, 'stack', { value: model.stack, writable: true, configurable: true });
  }
}
