// Finds the user's line in a stack, for the inspector and the leak finder.

/** One line of a stack. */
export interface Frame {
  text: string;
  /** As the host shows it, such as `Observable.subscribe`. It may be empty. */
  name: string;
  /** Empty for a function of the host's own, such as `new Promise`. */
  file: string;
  line: number;
  column: number;
}

const installed = /node_modules[\\/](.*[\\/])?(@?weirx[\\/+_]|rxjs[\\/])/;
const ourFolder =
  /^(core|schedulers|subjects|multicast|cooperative|state|react|remote|testing|inspect|rxjs|ports)[\\/](src|dist)[\\/]/;

/** Takes up to `depth` frames, from the caller of `callee` on. They are put into words only when they are read. */
export function captureStack(callee: (...parameters: any[]) => unknown, depth: number): { stack?: string } {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = depth;
  const holder = typeof Error.captureStackTrace === 'function' ? {} : new Error();
  Error.captureStackTrace?.(holder, callee);
  Error.stackTraceLimit = limit;
  return holder;
}

/** Reads V8's `at name (place)` and the other engines' `name@place`. */
export function framesOf({ stack }: { stack?: string }): Frame[] {
  return String(stack ?? '')
    .split('\n')
    .flatMap((text) => {
      const parts = /^\s+at (?:async )?(?:(.*?) \((.*)\)|(.*))$/.exec(text) ?? /^(.*?)@(.*)$/.exec(text);
      if (!parts) return [];
      const [, file = '', line, column] = /^(?!node:)(.+):(\d+):(\d+)$/.exec(parts[2] ?? parts[3]) ?? [];
      return { text, name: parts[1] ?? '', file, line: Number(line ?? 0), column: Number(column ?? 0) };
    });
}

/**
 * How many of the first frames are weirx's or the host's, in a stack that begins inside weirx. It goes by their
 * paths, so in a bundle it is 0.
 */
export function libraryDepth(frames: readonly Frame[]): number {
  // Linked packages are in no node_modules, but lie beside the one that the first frame is in.
  const home = /^(.*[\\/])(?:core|testing|inspect)[\\/](?:src|dist)[\\/]/.exec(frames[0]?.file ?? '')?.[1];
  const isOurs = ({ file }: Frame): boolean =>
    file === '' ||
    installed.test(file) ||
    (home !== undefined && file.startsWith(home) && ourFolder.test(file.slice(home.length)));
  const depth = frames.findIndex((frame) => !isOurs(frame));
  return depth < 0 ? frames.length : depth;
}
