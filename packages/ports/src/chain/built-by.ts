/**
 * A class in name only: `new` gives what `build` returns, and `instanceof` asks `recognise`. It is for things that
 * the original has a class for, and that are plain objects or a method's results here.
 */
export function builtBy<Class>(
  name: string,
  build: (...args: any[]) => object,
  recognise: (value: any) => boolean,
): Class {
  function Built(...args: unknown[]): object {
    return build(...args);
  }
  return Object.defineProperties(Built, {
    name: { value: name },
    [Symbol.hasInstance]: { value: recognise },
  }) as Class;
}
