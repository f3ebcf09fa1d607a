/** A value as the dialects print it: an error as its message, and an array or a plain object as its contents. */
export function textOf(value: any, within: unknown[] = []): string {
  if (value instanceof Error) return value.message;
  const plain = typeof value === 'object' && value !== null && (value.constructor ?? Object) === Object;
  if (!plain && !Array.isArray(value)) return String(value);
  if (within.includes(value)) return '…';
  const inner = (part: unknown): string => textOf(part, [...within, value]);
  if (!plain) return `[${value.map(inner).join(', ')}]`;
  const fields = Object.entries(value).map(([key, part]) => `${key}: ${inner(part)}`);
  return `{${fields.join(', ')}}`;
}
