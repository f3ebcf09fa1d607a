/** Node's `process`, and not what a bundler may put in its place. */
export function nodeProcess(): NodeJS.Process | undefined {
  const { process } = globalThis;
  return typeof process?.on === 'function' && process.versions?.node ? process : undefined;
}

/** The address at which the script that a stack names can be read, if there is one. */
export function urlOfScript(file: string): string | undefined {
  if (/^https?:/.test(file)) {
    // To ask for the page itself again might do something on its server.
    const isPage = typeof document !== 'undefined' && file.split('#')[0] === document.URL.split('#')[0];
    return isPage ? undefined : file;
  }
  if (file.startsWith('file:')) return file;
  const isPath = /^([a-z]:)?[\\/]/i.test(file);
  return isPath ? nodeProcess()?.getBuiltinModule?.('node:url').pathToFileURL(file).href : undefined;
}

/**
 * Reads a file in Node, or a resource of the page. One that is missing is empty, and one that may not be read `undefined`.
 * It blocks, since a report and an error's stack are wanted at once.
 */
export function readResource(address: URL): string | undefined {
  try {
    if (address.protocol === 'file:') {
      // Deno applies source maps itself, and would ask its user for leave to read.
      if ('Deno' in globalThis) return undefined;
      return nodeProcess()?.getBuiltinModule('node:fs').readFileSync(address, 'utf8');
    }
    const request = new XMLHttpRequest();
    request.open('GET', address, false);
    request.send();
    return request.status === 200 ? request.responseText : '';
  } catch {
    return undefined;
  }
}

/** Firefox delivers the messages of ports while such a read blocks, in the midst of whatever code has asked for it. */
export function readingInterrupts(): boolean {
  return typeof navigator !== 'undefined' && navigator.userAgent?.includes('Gecko/');
}

/** zone.js would count our timer among an Angular application's tasks, which then never becomes stable. */
function unpatched<Name extends 'setTimeout' | 'clearTimeout'>(name: Name): (typeof globalThis)[Name] {
  return Reflect.get(globalThis, `__zone_symbol__${name}`) ?? globalThis[name];
}

/** Runs `task` after `delay`, without keeping the process alive for it. The result cancels it. */
export type Background = (task: () => void, delay: number) => () => void;

/** Takes the host's timers as they are now. A test that replaces them later would see ours among its own. */
export function background(): Background {
  const [set, clear] = [unpatched('setTimeout'), unpatched('clearTimeout')];
  return (task, delay) => {
    const timer = set(task, delay);
    if (typeof timer === 'number') Reflect.get(globalThis, 'Deno')?.unrefTimer(timer);
    else timer?.unref?.();
    return () => clear(timer);
  };
}

/** Takes the host's clock as it is now, for the same reason. */
export function steadyClock(): () => number {
  return performance.now.bind(performance);
}

const exitTasks = new Set<() => void>();
const runExitTasks = (): void => exitTasks.forEach((task) => task());

/** Runs `task` whenever Node has nothing left to do. The result cancels that. */
export function beforeExit(task: () => void): () => void {
  if (exitTasks.size === 0) nodeProcess()?.on('beforeExit', runExitTasks);
  exitTasks.add(task);
  return () => {
    if (exitTasks.delete(task) && exitTasks.size === 0) nodeProcess()?.off('beforeExit', runExitTasks);
  };
}
