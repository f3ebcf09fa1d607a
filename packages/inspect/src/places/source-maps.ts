import { readResource } from '../host.js';
import { FlattenMap, originalPositionFor, type TraceMap } from './trace-mapping.bundled.js';

/** A line and a column count from 1, as in a stack. */
export interface Position {
  readonly url: string;
  readonly line: number;
  readonly column: number;
}

const mapComment = /^\/\/[#@] sourceMappingURL=(\S+)\s*$/gm;
/** By the script's whole address, since a development server tells a module's versions apart by their query. */
const maps = new Map<string, TraceMap | null>();
/** Where a read has failed, as under a Content Security Policy, which would report each further try. */
const refusing = new Set<string>();

/** Where the code at a position of a script was written, if its source map tells. */
export function originalOf({ url, line, column }: Position): Position | undefined {
  try {
    const map = mapOf(url);
    const found = map && originalPositionFor(map, { line, column: column - 1 });
    return found?.source ? { url: found.source, line: found.line, column: found.column + 1 } : undefined;
  } catch {
    // A map that is broken leaves the script's own line.
    return undefined;
  }
}

export function isRead(url: string): boolean {
  return maps.has(url);
}

function mapOf(url: string): TraceMap | null {
  if (!maps.has(url)) {
    maps.set(url, null);
    maps.set(url, loadMap(new URL(url)));
  }
  return maps.get(url)!;
}

function loadMap(script: URL): TraceMap | null {
  const reference = [...read(script).matchAll(mapComment)].at(-1)?.[1];
  if (!reference) return null;
  if (reference.startsWith('data:')) return new FlattenMap(textOfDataUrl(reference), script.href);
  const address = new URL(reference, script);
  const isBeside = address.protocol === script.protocol && address.host === script.host;
  return isBeside ? new FlattenMap(read(address), address.href) : null;
}

function read(address: URL): string {
  const text = refusing.has(address.origin) ? undefined : readResource(address);
  if (text === undefined && address.host) refusing.add(address.origin);
  // Less a byte-order mark.
  return text?.trimStart() ?? '';
}

function textOfDataUrl(url: string): string {
  const comma = url.indexOf(',');
  const data = url.slice(comma + 1);
  if (!url.slice(0, comma).endsWith(';base64')) return decodeURIComponent(data);
  return new TextDecoder().decode(Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0)));
}
