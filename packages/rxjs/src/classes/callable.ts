type Class = new (...args: any[]) => object;

/** The body of a constructor function, given its `this`, its `new.target` and its arguments. */
type Construct = (self: object, target: unknown, args: unknown[]) => object;

export interface Traits {
  /**
   * For a class of this package: writes the constructor function, which becomes its instances' `constructor`. Consoles
   * show the name that it has in the source, and no `name` that is given to it later.
   */
  named?: (construct: Construct) => (this: object, ...args: unknown[]) => object;
  /** The engine's class, whose instances all count as instances of the result. */
  native?: Class;
  statics?: object;
  /** How many arguments to pass on, where the engine would take one more for its options. */
  arity?: number;
  /** Converts the first argument. */
  prepare?: (first: unknown) => unknown;
  /** Sets up an object that an ES5 subclass has made, for a class whose constructor hands out `this`. */
  initialize?: (self: any, ...args: any[]) => void;
  /** Has the last word on each new instance. */
  finish?: (self: any) => object;
}

/**
 * A constructor function that shares the prototype of `Base`. Unlike a class it can be called without `new`,
 * which is how code compiled to ES5 extends it.
 */
export function callable<C>(
  Base: Class,
  { named, native, statics, arity = Infinity, prepare, initialize, finish }: Traits = {},
): C {
  const construct: Construct = (self, target, args) => {
    if (args.length > arity) args.length = arity;
    if (prepare) args[0] = prepare(args[0]);
    if (target === Callable) self = new Base(...args);
    else if (target) self = Reflect.construct(Base, args, target as Class);
    else if (initialize) initialize(self, ...args);
    else copyFields(self, new Base(...args));
    return finish ? finish(self) : self;
  };
  const Callable =
    named?.(construct) ??
    function (this: object, ...args: unknown[]) {
      return construct(this, new.target, args);
    };

  Callable.prototype = Base.prototype;
  Object.setPrototypeOf(Callable, Base);
  if (named) Base.prototype.constructor = Callable;
  else Object.defineProperty(Callable, 'name', { value: Base.name });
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
