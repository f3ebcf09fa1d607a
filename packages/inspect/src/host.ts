/** Node's `process`, and not what a bundler may put in its place. */
export function nodeProcess(): NodeJS.Process | undefined {
  const { process } = globalThis;
  return typeof process?.on === 'function' && process.versions?.node ? process : undefined;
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
