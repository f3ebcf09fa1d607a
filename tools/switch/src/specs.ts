// What the right-hand side of a dependency, such as `^7.8.0` or `file:…`, says.
import { intersects, subset, validRange } from 'semver';

/** Where the tarballs go, under the project's root. */
export const vendorFolder = 'vendor/weirx';

/** The versions that a spec allows, or null if it names a tag, a file or a URL. */
export function rangeOf(spec: unknown): string | null {
  return typeof spec === 'string' ? validRange(spec.replace(/^npm:(rxjs@)?/, '')) : null;
}

export function allows7(spec: unknown): boolean {
  const range = rangeOf(spec);
  return range !== null && intersects(range, '7');
}

export function needs7(spec: unknown): boolean {
  const range = rangeOf(spec);
  return range !== null && subset(range, '>=7.0.0 <8.0.0');
}

export function excludes7(spec: unknown): boolean {
  return rangeOf(spec) !== null && !allows7(spec);
}

/** Whether it is the drop-in, however it got there. */
export function isDropIn(spec: unknown): boolean {
  return typeof spec === 'string' && /weirx-rxjs-[^/\\]*\.tgz|^npm:@weirx\/rxjs(@|$)/.test(spec);
}

/** Whether it is a tarball that this command put in place. Package managers respell the path's start. */
export function isVendored(spec: unknown): boolean {
  return typeof spec === 'string' && spec.includes(`${vendorFolder}/weirx-`);
}
