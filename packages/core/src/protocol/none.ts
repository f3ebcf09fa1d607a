/** Stands for "no value yet" where `undefined` is a value like any other. */
export const none: unique symbol = /* @__PURE__ */ Symbol();

export type None = typeof none;
