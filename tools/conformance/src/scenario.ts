// A scenario is plain data, so that fast-check can shrink it and a failure can be pasted into a test.
import fc from 'fast-check';

/** Something that user code does from inside a call. `next`, `complete` and `error` go into the first hot stream. */
export interface Mishap {
  /** The call, counted from 0, in which it happens. */
  at: number;
  kind: 'throw' | 'next' | 'complete' | 'error' | 'unsubscribe' | 'subscribe';
}

export interface Timeline {
  /** Each value with the time since the one before. */
  events: [gap: number, value: number][];
  end: 'complete' | 'error' | 'never';
  endGap: number;
}

export interface StreamPlan extends Timeline {
  /** `eager` emits its first value synchronously and the rest in time; `deaf` never looks at `closed`. */
  kind: 'array' | 'generator' | 'cold' | 'hot' | 'otherHot' | 'eager' | 'deaf';
  /** Its calls are its subscriptions and teardowns. */
  mishap?: Mishap;
}

/** A source or an operator, with the raw material for its arguments. */
export interface Stage {
  recipe: string;
  numbers: number[];
  streams: StreamPlan[];
  mishap?: Mishap;
}

export interface Consumer {
  joinsAt: number;
  leavesAfter?: number;
  mishap?: Mishap;
}

export interface Scenario {
  source: Stage;
  operators: Stage[];
  hots: Timeline[];
  consumers: Consumer[];
  /** Whether timed operators get no scheduler of their own, in a library whose subscriptions carry one. */
  inheritsScheduler: boolean;
}

export interface Vocabulary {
  sources: string[];
  operators: string[];
}

function rarely<T>(arbitrary: fc.Arbitrary<T>, oneIn: number): fc.Arbitrary<T | undefined> {
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant(undefined), weight: oneIn - 1 },
    arbitrary,
  );
}

function record<T>(model: { [K in keyof T]: fc.Arbitrary<T[K]> }): fc.Arbitrary<T> {
  return fc.record(model, { noNullPrototype: true }) as fc.Arbitrary<T>;
}

function mishaps(...kinds: Mishap['kind'][]): fc.Arbitrary<Mishap> {
  return record<Mishap>({ at: fc.nat(2), kind: fc.constantFrom(...kinds) });
}

function timelineOf(mostEvents: number, ...ends: Timeline['end'][]) {
  return {
    events: fc.array(fc.tuple(fc.nat(3), fc.nat(4)), { maxLength: mostEvents, size: 'max' }),
    end: fc.constantFrom(...ends),
    endGap: fc.nat(4),
  };
}

function stages(
  recipes: string[],
  stream: fc.Arbitrary<StreamPlan>,
  mishap: fc.Arbitrary<Mishap>,
): fc.Arbitrary<Stage> {
  return record<Stage>({
    // Without bias, or the first and last recipes would get most of the cases.
    recipe: fc.noBias(fc.constantFrom(...recipes)),
    numbers: fc.array(fc.nat(5), { minLength: 4, maxLength: 4 }),
    streams: fc.array(stream, { minLength: 1, maxLength: 3 }),
    mishap: rarely(mishap, 4),
  });
}

function pipelines(
  { sources, operators }: Vocabulary,
  stream: fc.Arbitrary<StreamPlan>,
  mishap: fc.Arbitrary<Mishap>,
) {
  return {
    source: fc.oneof(
      { withCrossShrink: true },
      stages(['from'], stream, mishap),
      stages(sources, stream, mishap),
    ),
    // `finalize` comes more often, since it shows in which order the stage before it attaches its teardowns.
    operators: fc.array(
      stages(
        operators.includes('finalize') ? [...operators, ...Array(10).fill('finalize')] : operators,
        stream,
        mishap,
      ),
      { minLength: 1, maxLength: 4 },
    ),
  };
}

/** Pipelines over every kind of stream, with several consumers, early leaving and re-entry. */
export function scenarios(vocabulary: Vocabulary): fc.Arbitrary<Scenario> {
  const reentry = ['next', 'next', 'complete', 'error', 'unsubscribe', 'subscribe'] as const;
  const stream = record<StreamPlan>({
    kind: fc.constantFrom('array', 'generator', 'cold', 'cold', 'hot', 'hot', 'otherHot', 'eager', 'deaf'),
    ...timelineOf(4, 'complete', 'complete', 'complete', 'never', 'error'),
    mishap: rarely(mishaps('throw', ...reentry), 12),
  });
  const consumer = record<Consumer>({
    joinsAt: fc.oneof(fc.constant(0), fc.nat(12)),
    leavesAfter: rarely(fc.nat(12), 3),
    mishap: rarely(mishaps('throw', ...reentry), 2),
  });
  const hot = record<Timeline>(timelineOf(7, 'complete', 'complete', 'never', 'error'));
  return record<Scenario>({
    ...pipelines(vocabulary, stream, mishaps('throw', 'throw', 'throw', ...reentry)),
    hots: fc.array(hot, { minLength: 2, maxLength: 2 }),
    consumers: fc.array(consumer, { minLength: 1, maxLength: 3 }),
    inheritsScheduler: fc.boolean(),
  });
}

/** Pipelines over synchronous sources that can wait, with one consumer that stays. */
export function synchronousScenarios(vocabulary: Vocabulary): fc.Arbitrary<Scenario> {
  const stream = record<StreamPlan>({
    kind: fc.constantFrom('array', 'generator'),
    ...timelineOf(5, 'complete', 'complete', 'complete', 'complete', 'never', 'error'),
  });
  return record<Scenario>({
    ...pipelines(vocabulary, stream, mishaps('throw')),
    hots: fc.constant([]),
    consumers: fc.constant([{ joinsAt: 0 }]),
    inheritsScheduler: fc.constant(false),
  });
}
