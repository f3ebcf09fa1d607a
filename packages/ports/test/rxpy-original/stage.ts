// Runs a recorded program on the port. It mirrors `run` in record.py.
import { hooks } from '@weirx/core/engine';
import * as Rx from '@weirx/ports/rxpy';
import { VirtualTimeScheduler } from '@weirx/schedulers';

export interface Program {
  /** Its part of steps.txt, or `pipeline`. */
  section: string;
  steps: string[];
  n: number;
  hot: boolean;
  scripts: string[];
  /** When each subscriber comes and leaves. */
  stays: [from: number, to: number][];
  /** Which call of a callback throws. */
  throwAt: number;
}

export interface Log {
  messages: string[];
  subscriptions: string[];
  calls: string;
  /** Errors that reached no subscriber. */
  escaped: string;
}

const end = 4000;

class Failure extends Error {}

function show(value: any): string {
  if (value instanceof Error) return value instanceof Failure ? value.message : value.name;
  if (value instanceof Map) return show([...value]);
  if (value instanceof Set) return show([...value].sort());
  if (Array.isArray(value)) return `[${value.map(show)}]`;
  if (typeof value === 'number') return String(+value.toFixed(3));
  return Object(value) === value ? 'object' : String(value);
}

function send(observer: any, mark: string): void {
  if (mark === '|') observer.on_completed();
  else if (mark === '#') observer.on_error(new Failure('e'));
  else observer.on_next(Number(mark));
}

const compiled = new Map<string, (names: object) => unknown>();

function evaluate(step: string, names: object): unknown {
  if (!compiled.has(step)) {
    const code = step.replaceAll(/lambda ?([\w, ]*):/g, '($1) =>').replaceAll(/\w*Subject\(/g, 'new $&');
    compiled.set(step, new Function(`{ ${Object.keys(names)} }`, `return ${code}`) as any);
  }
  return compiled.get(step)!(names);
}

export function run(program: Program): Log {
  const time = new VirtualTimeScheduler();
  const calls: string[] = [];
  const escaped: string[] = [];
  const lifetimes: number[][][] = [[], [], []];
  const escape = (error: unknown) => escaped.push(`${show(error)}@${time.now()}`);
  const at = (due: number, task: () => unknown) =>
    time.scheduleAt(() => {
      try {
        task();
      } catch (error) {
        escape(error);
      }
    }, due);

  const scripted = (index: number, hot: boolean) => {
    const signals = program.scripts[index].split(' ').flatMap((entry) => (entry ? [entry.split('@')] : []));
    const observers = new Set();
    for (const [mark, due] of hot ? signals : [])
      at(+due, () => Array.from(observers).forEach((observer) => send(observer, mark)));
    return Rx.Observable.create((observer) => {
      const lifetime = [time.now(), end];
      lifetimes[index].push(lifetime);
      observers.add(observer);
      for (const [mark, due] of hot ? [] : signals) at(time.now() + +due, () => send(observer, mark));
      return () => {
        observers.delete(observer);
        lifetime[1] = time.now();
      };
    });
  };

  const logged =
    (mayThrow: boolean) =>
    (callback: any) =>
    (...args: unknown[]) => {
      if (calls.push(show(args.slice(0, callback.length))) === program.throwAt && mayThrow)
        throw new Failure('thrown');
      return callback(...args);
    };

  const names = {
    ...Rx,
    O: Rx.Observable,
    None: null,
    True: true,
    False: false,
    clock: new Rx.Scheduler(time),
    n: program.n,
    s: scripted(0, program.hot) as any,
    other: scripted(1, true),
    cold: scripted(2, false),
    f: logged(true),
    safe: logged(false),
    add: (a, b) => `${show(a)}+${show(b)}`,
    odd: (x) => show(x).charCodeAt(0) % 2 === 1,
    size: (x) => Number(show(x)[0]) || 0,
    nothing: () => null,
    failure: new Failure('e'),
    date: (due) => new Date(due),
    both: ([passed, failed]) => passed.map((x) => [x]).merge(failed),
    twice: (stream, join) => join(stream, stream),
    countdown: (count) => (_source) => count-- > 0,
    opened: (windows) =>
      windows.flat_map((window, index) =>
        window.materialize().map(({ kind, value }) => [index, window.key ?? null, kind, value ?? null]),
      ),
    connected(stream) {
      const connections = [];
      for (const due of [300, 500, 1000]) at(due, () => connections.push(stream.connect()));
      at(400 + 200 * program.n, () => connections[0].dispose());
      return stream;
    },
    requested(stream, count) {
      for (const due of [350, 550, 1050]) at(due, () => stream.request(count));
      return stream;
    },
    fed(subject, source) {
      source.subscribe(subject);
      return subject;
    },
    disposed(subject) {
      at(300, () => subject.on_next(1));
      at(350, () => subject.dispose());
      return subject;
    },
  };

  at(100, () => program.steps.forEach((step) => (names.s = evaluate(step, names))));
  const logs = program.stays.map(([from, to]) => {
    const marks: string[] = [];
    const note = (mark: string) => marks.push(`${mark}@${time.now()}`);
    let subscription: Rx.Disposable | undefined;
    at(from, () => {
      subscription = names.s.subscribe(
        (value) => note(show(value)),
        (error) => note(`#${show(error)}`),
        () => note('|'),
      );
    });
    at(to, () => subscription?.dispose());
    return marks;
  });

  const { report } = hooks;
  hooks.report = escape;
  try {
    time.advanceTo(end);
  } finally {
    hooks.report = report;
  }
  return {
    messages: logs.map((marks) => marks.join(' ')),
    subscriptions: lifetimes.map((each) => each.map((lifetime) => lifetime.join('-')).join(' ')),
    calls: calls.join(' '),
    escaped: escaped.join(' '),
  };
}
