/**
 * Spells out the characters that could command a terminal or reorder its text: C0 and C1 controls, bidi marks and
 * the like. The escapes are JSON's, so JSON stays valid and means the same.
 */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) =>
    character.split('').map(escape).join(''),
  );
}

function escape(codeUnit: string): string {
  return `\\u${codeUnit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
