import { isStream } from '../calls/is-stream.js';
import { type ErrorRecord, recordOf } from '../errors.js';
import { codeNames, ErrorCode } from '../links/frames.js';
import { textOf } from './bytes.js';

export const jsonType = 'application/json';

const strictDecoder = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true });

/** `undefined` is empty data. Throws for a value of which JSON would keep nothing. */
export function writeValue(value: unknown): string {
  if (value === undefined) return '';
  const text = JSON.stringify(value);
  if (text === undefined) throw new TypeError(`JSON cannot hold a ${typeof value}`);
  // A replacer is slow, and only what has come out empty needs a second look.
  return text.includes('{}') ? JSON.stringify(value, refuseOpaque) : text;
}

function refuseOpaque(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const kind = isStream(value)
    ? 'stream'
    : Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind !== 'Object' && JSON.stringify(value) === '{}')
    throw new TypeError(`JSON would turn this ${kind} into {}`);
  return value;
}

export function readValue(data: Uint8Array): unknown {
  return data.length === 0 ? undefined : JSON.parse(strictDecoder.decode(data));
}

const recordStart = '{"error":{"name":';
const longestMessage = 65_536;

/** An ERROR frame has room only for a text. That is the message, or JSON where there is more to say and `asRecord`. */
export function writeError({ name, message, code }: ErrorRecord, asRecord: boolean): string {
  message = message.slice(0, longestMessage);
  const isPlain = name === 'Error' && code === undefined && !message.startsWith(recordStart);
  return isPlain || !asRecord ? message : JSON.stringify({ error: { name, message, code } });
}

export function readError(code: number, data: Uint8Array): ErrorRecord {
  const message = textOf(data);
  try {
    if (message.startsWith(recordStart)) return { ...recordOf(JSON.parse(message).error), stack: undefined };
  } catch {
    // Then it is a message that only begins like a record.
  }
  return {
    name: 'Error',
    message,
    code: code === ErrorCode.Application ? undefined : (codeNames[code] ?? code),
  };
}
