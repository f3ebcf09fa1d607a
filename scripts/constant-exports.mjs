/**
 * tsc makes each CommonJS export a live binding: first `undefined`, or behind a getter. V8 then looks it up at each
 * use, in the hottest loops too. No export is ever reassigned and the linter forbids import cycles, so assigning each
 * once means the same, and V8 treats it as a constant. Lines keep their numbers, for the source maps.
 */
export function withConstantExports(code) {
  return code
    .replace(/^(exports\.[\w$]+ = )+void 0;$/gm, '')
    .replace(
      /^Object\.defineProperty\(exports, "([\w$]+)", \{ enumerable: true, get: function \(\) \{ return ([\w$.]+); \} \}\);$/gm,
      'exports.$1 = $2;',
    );
}
