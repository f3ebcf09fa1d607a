/** The frames of a stack from the first that is not weirx's, and how many came before it. */
export interface UserFrames {
  frames: string[];
  skipped: number;
}

const installed = /node_modules[\\/](.*[\\/])?(@?weirx[\\/+_]|rxjs[\\/])/;
/** Frames of the host's own functions, such as `new Promise`, which lie between the library's. */
const native = /\((<anonymous>|native|node:[^)]*)\)$|\[native code\]/;

/** Takes a stack deep enough to reach from inside a long pipeline to its subscriber. */
export function captureDeepStack(callee: (...parameters: any[]) => unknown): Error {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 200;
  const site = new Error();
  Error.captureStackTrace?.(site, callee);
  Error.stackTraceLimit = limit;
  return site;
}

/** Reads a stack that was taken in a call from core. */
export function userFrames(site: Error): UserFrames {
  const frames = (site.stack ?? '').split('\n').filter((line) => /^\s+at |@/.test(line));
  // Linked packages are in no node_modules, but lie beside the one that the first frame is in.
  const home = /(?:^\s+at (?:.*? \()?|@)(.*[\\/])(?:core|testing)[\\/](?:src|dist)[\\/]/.exec(
    frames[0] ?? '',
  )?.[1];
  const sibling = /^(core|schedulers|subjects|multicast|cooperative|testing|rxjs|ports)[\\/](src|dist)[\\/]/;
  const isOurs = (frame: string): boolean =>
    installed.test(frame) ||
    native.test(frame) ||
    (home !== undefined && sibling.test(frame.split(home)[1] ?? ''));
  let skipped = frames.findIndex((frame) => !isOurs(frame));
  // In a bundle paths tell nothing, and the nearest `subscribe` is the best landmark.
  if (skipped === 0) skipped = frames.slice(0, 3).findIndex((frame) => /\bsubscribe\b/.test(frame)) + 1;
  return skipped < 0 ? { frames, skipped: 0 } : { frames: frames.slice(skipped), skipped };
}
