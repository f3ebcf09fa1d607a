/** One request, as a line of the log records it. */
export interface Hit {
  /** Milliseconds since 1970. */
  time: number;
  /** Without the query. A request that was empty, or no HTTP at all, has none. */
  path: string | undefined;
  status: number;
  bytes: bigint;
}

export const minute = 60_000;

const months = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

// host identity user [time] "request" status bytes, and whatever a longer format adds. Escapes are
// limited to far more than any server lets through, since millions would overflow the matcher's stack.
const linePattern =
  /^\s*\S+ \S+ .+? \[(.{26})\] "([^"\\]*(?:\\.[^"\\]*){0,99999})" (\d{3}) (\d{1,20}|-)(?:\s|$)/s;
const timePattern =
  /^(\d\d)\/(\w{3})\/([1-9]\d{3}):([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60) ([+-])([01]\d)([0-5]\d)$/;
const requestPattern = /^[A-Z_-]+ ([^?]+?)(?:\?| HTTP\/[\d.]+$|$)/;

/** Reads a line of Common or Combined Log Format. */
export function parseHit(line: string): Hit | undefined {
  const fields = linePattern.exec(line);
  if (!fields) return undefined;
  const [, stamp, request, status, bytes] = fields;
  const time = parseTime(stamp);
  if (time === undefined) return undefined;
  const path = requestPattern.exec(request)?.[1];
  return { time, path, status: Number(status), bytes: bytes === '-' ? 0n : BigInt(bytes) };
}

/** Reads `10/Oct/2000:13:55:36 -0700`. */
function parseTime(stamp: string): number | undefined {
  const fields = timePattern.exec(stamp);
  if (!fields) return undefined;
  const [, day, monthName, year, hours, minutes, seconds, sign, offsetHours, offsetMinutes] = fields;
  const month = months.indexOf(monthName);
  // A leap second belongs to the minute that it ends.
  const local = new Date(Date.UTC(+year, month, +day, +hours, +minutes, Math.min(+seconds, 59)));
  if (local.getUTCMonth() !== month) return undefined;
  const offset = (+offsetHours * 60 + +offsetMinutes) * minute;
  return sign === '+' ? +local - offset : +local + offset;
}
