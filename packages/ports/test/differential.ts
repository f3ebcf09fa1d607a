// What the differential tests of /rxjs4 and /rxjs5 share: the same code runs on the port and on the original.
import fc from 'fast-check';
import { expect, test } from 'vitest';

export interface Context {
  Rx: any;
  O: any;
  scheduler: any;
  /** A second hot stream, and a cold one. */
  other: any;
  cold: any;
  n: number;
  /** The same callback, but its calls are compared too, and one of them may throw. */
  f(callback: (...args: any[]) => unknown): (...args: any[]) => any;
  /** Runs `task` at a time of the clock. */
  at(time: number, task: () => void): void;
}

export type Step = (source: any, context: Context) => any;
export type Steps = Record<string, Step>;
export type Signal = [time: number, kind: 'N' | 'E' | 'C', value?: unknown];

/** One library's test scheduler. */
export interface Stage {
  scheduler: any;
  hot(signals: Signal[]): any;
  cold(signals: Signal[]): any;
  /** Whether a hot stream that has ended says so to a later subscriber. */
  repeatsEnd?: boolean;
  lifetimes(stream: any): [from: number, to: number][];
  at: Context['at'];
  /** Runs the clock to its end. */
  play(): void;
}

export const add = (a: any, b: any) => `${a}+${b}`;
export const odd = (value: any) => String(value).charCodeAt(0) % 2 === 1;
export const size = (value: any) => Number(String(value)[0]) || 0;

/** Flattens windows or groups, and keeps which one each signal came from. */
export const opened = (windows: any) =>
  windows.flatMap((window: any, index: number) =>
    window.materialize().map(({ kind, value }: any) => [index, window.key, kind, value].join()),
  );

/** Connects at three times, and ends the first connection in between. */
export function connected(stream: any, at: Context['at'], n: number) {
  const connections: any[] = [];
  for (const time of [1100, 3100, 9100]) at(time, () => connections.push(stream.connect()));
  at(2100 + n * 2000, () => (connections[0].dispose ?? connections[0].unsubscribe).call(connections[0]));
  return stream;
}

export function fed(subject: any, source: any) {
  source.subscribe(subject);
  return subject;
}

/** Names each step by its own code. */
export const byCode = (steps: Step[]): Steps =>
  Object.fromEntries(
    steps.map((step) => [
      String(step)
        .replace(/^.*?=>\s*/s, '')
        .replaceAll(/\s+/g, ' '),
      step,
    ]),
  );

const script = fc.record({
  values: fc.array(fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 0, max: 3 })), {
    maxLength: 5,
  }),
  end: fc.constantFrom('C', 'C', 'E', undefined),
});

const inputs = fc.record({
  scripts: fc.tuple(script, script, script),
  n: fc.integer({ min: 1, max: 3 }),
  throwAt: fc.integer({ min: 1, max: 12 }),
  leaveAt: fc.constantFrom(40_000, 40_000, 40_000, 2600, 4600),
  lateAt: fc.constantFrom(0, 0, 3200, 6200, 20_200),
  tied: fc.boolean(),
  coldSource: fc.boolean(),
});

function signalsOf({ values, end }: any, time: number): Signal[] {
  const signals: Signal[] = values.map(([gap, value]: number[]) => [(time += gap * 1000), 'N', value]);
  return end ? [...signals, [time + 1000, end, end === 'E' ? 'e' : undefined]] : signals;
}

function show(value: any): string {
  if (value instanceof Error) return value.name;
  if (value?.subscribe) return 'stream';
  if (value instanceof Map || value instanceof Set) return show([...value]);
  return Array.isArray(value) ? `[${value.map(show)}]` : String(JSON.stringify(value));
}

function run(Rx: any, stage: Stage, plan: Step[], given: any) {
  const { scripts, n, throwAt, leaveAt, lateAt, tied, coldSource } = given;
  // Off each other's grid, no result hangs on the order of ties.
  const signals = (tied ? [coldSource ? 0 : 200, 200, 0] : [0, 450, 37]).map((offset, index) =>
    signalsOf(scripts[index], offset),
  );
  const [source, other, cold] = [
    stage[coldSource ? 'cold' : 'hot'](signals[0]),
    stage.hot(signals[1]),
    stage.cold(signals[2]),
  ];
  const { scheduler, at } = stage;
  const calls: string[] = [];
  const f: Context['f'] = (callback) =>
    function (this: unknown, ...args) {
      if (calls.push(`${this === 'this' ? 'this.' : ''}${show(args)}`) === throwAt) throw 'thrown';
      return callback(...args);
    };
  const context = { Rx, O: Rx.Observable, scheduler, at, other, cold, n, f };
  let result: any;
  at(200, () => (result = plan.reduce((stream, step) => step(stream, context), source)));
  const watch = (from: number, to: number) => {
    const marks: string[] = [];
    const note = (mark: string) => marks.push(`${mark}@${scheduler.now()}`);
    let subscription: any;
    at(from, () => {
      subscription = result.subscribe(
        (value: unknown) => note(show(value)),
        (error: unknown) => note(`#${show(error)}`),
        () => note('|'),
      );
    });
    at(to, () => (subscription.dispose ?? subscription.unsubscribe).call(subscription));
    return marks;
  };
  const lateFrom = lateAt + (tied ? 0 : 13);
  const logs = [watch(200, leaveAt), lateAt ? watch(lateFrom, 40_000) : []];
  stage.play();
  // The originals hold on to some inputs after these have ended (see the README), so a lifetime counts up to that end.
  const subscriptions = [source, other, cold].map((stream, index) => {
    const [time, kind] = signals[index].at(-1) ?? [];
    const endFor = (from: number) => {
      const end = stream === cold || (stream === source && coldSource) ? from + time! : time!;
      return kind && kind !== 'N' && (end > from || stage.repeatsEnd) ? Math.max(end, from) : Infinity;
    };
    return (
      stage
        .lifetimes(stream)
        .map(([from, to]) => [from, Math.min(to, endFor(from), 40_000)])
        // A late subscriber may be told of the end at once, and the originals then still subscribe to their other inputs.
        .filter(([from, to]) => from !== lateFrom || to > from)
        .map((lifetime) => lifetime.join('-'))
    );
  });
  return {
    messages: logs.map((marks) => marks.join(' ')).join(' / '),
    subscriptions: subscriptions.join(' / '),
    calls: calls.join(' '),
  };
}

type Outcome = ReturnType<typeof run>;

const depth = Number(process.env.DIFFERENTIAL_DEPTH ?? 1);

interface Leeway {
  /** Picks what must be the same, if not everything is. */
  part?(outcome: Outcome): unknown;
  /** Whether signals and timers may fall on the same instants. */
  ties?: boolean;
  /** Whether a second subscriber may come. */
  late?: boolean;
}

export function comparing(ours: any, theirs: any, stage: (Rx: any) => Stage) {
  const agree = (plan: Step[], given: any, part: (outcome: Outcome) => unknown) => {
    const [actual, expected] = [ours, theirs].map((Rx) => part(run(Rx, stage(Rx), plan, given)));
    // Only a difference goes through `expect`, which is slow.
    if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual).toEqual(expected);
  };
  return {
    /** One test for each step. */
    each(
      title: string,
      steps: Steps,
      { part = (outcome) => outcome, ties = true, late = true }: Leeway = {},
    ): void {
      test.each(Object.keys(steps))(`%s ${title}`, (name) => {
        const property = fc.property(fc.constant(name), inputs, (_, given) =>
          agree([steps[name]], { ...given, tied: ties && given.tied, lateAt: late ? given.lateAt : 0 }, part),
        );
        fc.assert(property, { seed: 4, numRuns: 25 * depth });
      });
    },
    pipelines(steps: Steps): void {
      test('pipelines give the same messages', () => {
        const plans = fc.uniqueArray(fc.constantFrom(...Object.keys(steps)), { minLength: 2, maxLength: 3 });
        const property = fc.property(plans, inputs, (names, given) =>
          agree(
            names.map((name) => steps[name]),
            // RxJS 5 goes on subscribing to a join's inputs after one has failed at once, which upsets a later `catch`.
            {
              ...given,
              throwAt: 0,
              tied: false,
              coldSource: false,
              lateAt: names.includes('catch') ? 0 : given.lateAt,
            },
            ({ messages }) => messages,
          ),
        );
        fc.assert(property, { seed: 4, numRuns: 400 * depth });
      });
    },
  };
}

/** The values and their times, without the end. */
export const valuesOnly = ({ messages }: Outcome) => messages.replaceAll(/ ?[|#][^ ]*/g, '').trim();

export const messagesOnly = ({ messages }: Outcome) => messages;

export const withoutCalls = ({ messages, subscriptions }: Outcome) => ({ messages, subscriptions });
