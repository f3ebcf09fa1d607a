import { captureStack } from '@weirx/core/engine';
import { type Place, readPlace } from './place.js';

type Callee = (...parameters: any[]) => unknown;

/** The frames so far of stacks that were seen before. It has a place once they are enough to decide that. */
interface Prefix {
  place?: Place;
  longer?: Map<string, Prefix>;
}

/** Most calls are decided by their first few frames, and each one that is taken costs time. */
const shallow = 10;
const deep = 60;
/** Code that is generated at run time has no end of places. */
const mostPrefixes = 50_000;

/**
 * Finds the user's line. Putting a stack into words, through its source maps, is what costs most, so on V8 that is done
 * once for each place. It keeps no stack, since one holds on to the receivers of its frames.
 */
export class PlaceFinder {
  private _known: Prefix = {};
  private _size = 0;

  /** The place of the call that led to `callee`. */
  find(callee: Callee): Place {
    const near = callSites(callee, shallow);
    if (near === undefined) return readPlace(callee, deep)[0];
    const found = this._lookUp(near, shallow);
    if (found) return found;
    const all = callSites(callee, deep)!;
    return this._lookUp(all, deep) ?? this._learn(all, ...readPlace(callee, deep));
  }

  private _lookUp(sites: NodeJS.CallSite[], limit: number): Place | undefined {
    let prefix: Prefix | undefined = this._known;
    for (let index = 0; prefix && !prefix.place && index < sites.length; index++)
      prefix = prefix.longer?.get(keyOf(sites[index]));
    return prefix?.place ?? (sites.length < limit ? prefix?.longer?.get(endOfStack)?.place : undefined);
  }

  private _learn(sites: NodeJS.CallSite[], place: Place, frames: number): Place {
    if (this._size > mostPrefixes) [this._known, this._size] = [{}, 0];
    const keys = sites.slice(0, frames).map(keyOf);
    if (frames >= sites.length && sites.length < deep) keys.push(endOfStack);
    let prefix = this._known;
    for (const key of keys) {
      const longer = (prefix.longer ??= new Map());
      if (!longer.has(key)) longer.set(key, {});
      prefix = longer.get(key)!;
    }
    this._size += keys.length;
    return (prefix.place = place);
  }
}

const endOfStack = '';
const asCallSites = (_: Error, sites: NodeJS.CallSite[]): NodeJS.CallSite[] => sites;

/** The frames as V8's objects, or `undefined` on another engine. */
function callSites(callee: Callee, depth: number): NodeJS.CallSite[] | undefined {
  const prepare = Error.prepareStackTrace;
  // Where `Error` is frozen, this fails and the stack comes as text.
  Reflect.set(Error, 'prepareStackTrace', asCallSites);
  try {
    const sites: unknown = captureStack(callee, depth).stack;
    return Array.isArray(sites) ? sites : undefined;
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepare);
  }
}

function keyOf(site: NodeJS.CallSite): string {
  // Bun and Deno have no positions, which cost less than lines and columns.
  const position = site.getPosition?.() ?? `${site.getLineNumber()}:${site.getColumnNumber()}`;
  return `${position} ${site.getScriptNameOrSourceURL?.() ?? site.getFileName()}`;
}
