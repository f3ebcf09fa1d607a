export const config: {
  /** The class of what `toPromise` returns, unless it is given one. */
  Promise: PromiseConstructorLike;
} = { Promise };
