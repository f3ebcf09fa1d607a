import { captureStack, type Frame, framesOf, libraryDepth } from '@weirx/core/engine';
import { bundledDepth, longestGap } from './bundles.js';
import { Site } from './site.js';

/** A call from the user's code into weirx. */
export interface Place {
  /** The function that was called. */
  readonly name: string;
  /** `null` where no line is the user's. */
  readonly site: Site | null;
  /** Equal for all that one call in the source makes. */
  readonly key: string;
  /** The way from that call to the engine, which tells the parts of a composite operator apart. */
  readonly path: string;
  /** Whether weirx made the call for itself, while a pipeline was running. */
  readonly internal: boolean;
}

export const internalPlace: Place = { name: 'stream', site: null, key: '', path: '', internal: true };

/** A stage or a consumer, as a message names it. */
export function mention({ name, place: { site } }: { name: string; place: Place }): string {
  return site ? `${name} (${site})` : name;
}

/** The `file:line` of a place, as a snapshot or a warning has it. */
export function siteOf({ site }: Place): string | null {
  return site && String(site);
}

/** The inspector's stand-ins for a subscriber's methods, below which the frames are those of a running pipeline. */
const running = /\btraced[A-Z]/;
const dependency = /[\\/](node_modules|\.?vite[\\/]deps)[\\/]/;
/** Vite's development server bundles each dependency under a name of its own. */
const prebundled = /[\\/]\.?vite[\\/]deps[\\/]/;

/** The place of the call that led to `callee`, and how many frames had to be read to find it. */
export function readPlace(callee: (...parameters: any[]) => unknown, depth: number): [Place, number] {
  const frames = framesOf(captureStack(callee, depth));
  const isPrebundled = prebundled.test(frames[0]?.file ?? '');
  const byPath = isPrebundled ? 0 : libraryDepth(frames);
  // There, a function of the user's is known not to be weirx's, though it may be called `filter` or `state`.
  const own = isPrebundled ? frames.findIndex(({ file }) => file && !dependency.test(file)) : -1;
  const ours = byPath || bundledDepth(own < 0 ? frames : frames.slice(0, own));
  const library = frames.slice(0, ours);
  const landmark = library.findIndex(({ name }) => running.test(name));
  if (landmark >= 0) return [internalPlace, landmark + 1];
  if ((ours === 0 && !dropsTailCalls()) || ours === frames.length) return [internalPlace, frames.length];

  // A framework may have made the call on the user's behalf.
  const users = frames.findIndex(({ file }, index) => index >= ours && file && !dependency.test(file));
  const between = frames.slice(ours, Math.max(ours, users));
  const onBehalf = users >= 0 && !between.some(({ name }) => running.test(name));
  const caller = frames[onBehalf ? users : ours];
  const name = nameOf(library);
  const site = new Site(caller, byPath === 0);
  const key = `${name} ${site.compiled} ${frames[ours].line}:${frames[ours].column}`;
  const path = library.map(({ line, column }) => `${line}:${column}`).join();
  // In a bundle, the frames after the caller's had a say too: one of them might have been weirx's.
  const read = users < 0 ? frames.length : Math.max(users + 1, byPath ? 0 : ours + longestGap + 1);
  return [{ name, site, key, path, internal: false }, read];
}

/** Safari and Bun do, so that an operator's own frames are gone, and the first that is left is the user's. */
function dropsTailCalls(): boolean {
  const depth = (): number => framesOf(captureStack(captureStack, Infinity)).length;
  const throughTailCall = (): number => depth();
  return throughTailCall() === depth();
}

/** The name of the outermost function, less what hosts and bundlers add to it. */
function nameOf(library: Frame[]): string {
  const { name } = library.findLast((frame) => frame.file && bareName(frame.name)) ?? { name: '' };
  const bare = bareName(name);
  // An operator that was made before the inspector started shows only when it is applied.
  return bare === 'pipe' || bare === '' ? 'operator' : bare;
}

function bareName(name: string): string {
  const called = /\[as ([\w$]+)\]$/.exec(name)?.[1] ?? /[\w$]*$/.exec(name)![0];
  return called.replace(/^_(?=[A-Z])|\$?\d+$/g, '');
}
