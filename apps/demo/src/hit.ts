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
const stampPattern = /^(.{17}):([0-5]\d|60)( .{5})$/;
const minutePattern = /^(\d\d)\/(\w{3})\/([1-9]\d{3}):([01]\d|2[0-3]):([0-5]\d) ([+-])([01]\d)([0-5]\d)$/;
const agentPattern = /^"(?:[^"\\]|\\.)*" "((?:[^"\\]|\\.)*)/;
const longestSearched = 20_000;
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

/** The parts of a line that only a person reads. Common Log Format has no agent. */
export function parseDetails(line: string): { address: string; request: string; agent: string } {
  const fields = linePattern.exec(line)!;
  const agent = agentPattern.exec(line.slice(fields[0].length, longestSearched))?.[1] ?? '';
  return { address: /\S+/.exec(line)![0], request: fields[2], agent };
}

export const isServerError = (hit: Hit): boolean => hit.status >= 500;

/** Most lines are from the same minute as the one before. */
let latest: { minuteAndZone: string; start: number | undefined } = { minuteAndZone: '', start: undefined };

/** Reads `10/Oct/2000:13:55:36 -0700`. */
function parseTime(stamp: string): number | undefined {
  const fields = stampPattern.exec(stamp);
  if (!fields) return undefined;
  const minuteAndZone = fields[1] + fields[3];
  if (minuteAndZone !== latest.minuteAndZone) latest = { minuteAndZone, start: parseMinute(minuteAndZone) };
  // A leap second belongs to the minute that it ends.
  return latest.start === undefined ? undefined : latest.start + Math.min(+fields[2], 59) * 1000;
}

/** Reads `10/Oct/2000:13:55 -0700`. */
function parseMinute(text: string): number | undefined {
  const fields = minutePattern.exec(text);
  if (!fields) return undefined;
  const [, day, monthName, year, hours, minutes, sign, offsetHours, offsetMinutes] = fields;
  const month = months.indexOf(monthName);
  const local = new Date(Date.UTC(+year, month, +day, +hours, +minutes));
  if (local.getUTCMonth() !== month) return undefined;
  const offset = (+offsetHours * 60 + +offsetMinutes) * minute;
  return sign === '+' ? +local - offset : +local + offset;
}
