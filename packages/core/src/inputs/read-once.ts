// A source that can be read only once answers as if it had ended, once it has been closed. Whoever reads it again, as
// `retry` does, would take what was cut short for the whole.

/** The sources that were closed or failed before their end, with the failure as a `cause`. */
export const cutShort: WeakMap<object, ErrorOptions> = /* @__PURE__ */ new WeakMap();

export function refuseIfCutShort(source: object, name = 'from: the source'): void {
  if (!cutShort.has(source)) return;
  throw new TypeError(
    `${name} can be read only once, and an earlier subscriber has used it up; make a new one for each inside defer`,
    cutShort.get(source),
  );
}
