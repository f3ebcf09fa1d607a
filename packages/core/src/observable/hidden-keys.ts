// A stream's state must be out of reach of whatever walks an object's named properties: a store that deep-freezes its
// actions, `JSON.stringify`, `structuredClone`. A symbol hides it at no cost and, unlike `#private`, works through a proxy.

export const itemsKey: unique symbol = /* @__PURE__ */ Symbol();
export const inputsKey: unique symbol = /* @__PURE__ */ Symbol();
export const hotKey: unique symbol = /* @__PURE__ */ Symbol();
