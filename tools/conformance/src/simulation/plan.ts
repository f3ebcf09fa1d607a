// A plan is plain data, so that fast-check can shrink it and a failure can be pasted into a test.
import fc from 'fast-check';
import type { Vocabulary } from '../scenario.js';

export interface SourcePlan {
  recipe: string;
  count: number;
  /** The time before each value and before the end, used in turn. After a gap of 0 it comes in the same task. */
  gaps: number[];
  fails: boolean;
}

/** An operator, with the raw material for its arguments: four numbers from 0 to 5. */
export interface StagePlan {
  recipe: string;
  numbers: number[];
}

export interface PipelinePlan {
  source: SourcePlan;
  stages: StagePlan[];
}

export interface ConsumerPlan {
  kind: string;
  /** The time before each request, used in turn. After a wait of 0 it asks from inside the delivery. */
  waits: number[];
  /** How many values it asks for at a time, if its kind lets it choose. */
  batch: number;
  leavesAt?: number;
}

export interface Plan {
  main: PipelinePlan;
  /** The other inputs of the main pipeline's operators. */
  sides: PipelinePlan[];
  /** What is applied to each group, window or shared branch. */
  within: StagePlan[];
  /** The other inputs of the operators in `sides` and `within`. */
  leaves: SourcePlan[];
  consumer: ConsumerPlan;
}

export interface PlanVocabulary extends Vocabulary {
  consumers: string[];
}

function record<T>(model: { [K in keyof T]: fc.Arbitrary<T[K]> }): fc.Arbitrary<T> {
  return fc.record(model, { noNullPrototype: true }) as fc.Arbitrary<T>;
}

function list<T>(item: fc.Arbitrary<T>, minLength: number, maxLength: number): fc.Arbitrary<T[]> {
  return fc.array(item, { minLength, maxLength, size: 'max' });
}

/** Without bias, or the first and last choices would get most of the cases. It shrinks towards the first. */
function oneOf<T>(choices: T[]): fc.Arbitrary<T> {
  return fc.noBias(fc.nat(choices.length - 1)).map((index) => choices[index]);
}

export function plans({ sources, operators, consumers }: PlanVocabulary): fc.Arbitrary<Plan> {
  const sourceOf = (counts: number[]): fc.Arbitrary<SourcePlan> =>
    record<SourcePlan>({
      recipe: oneOf(sources),
      count: oneOf(counts),
      gaps: list(fc.nat(4), 1, 3),
      fails: oneOf([false, false, false, false, false, false, false, true]),
    });
  const short = sourceOf([0, 1, 1, 2, 2, 3, 3, 5]);
  const stage = record<StagePlan>({ recipe: oneOf(operators), numbers: list(fc.nat(5), 4, 4) });
  return record<Plan>({
    main: record({ source: sourceOf([0, 1, 2, 3, 4, 6, 6, 9, 9, 24]), stages: list(stage, 1, 4) }),
    sides: list(record({ source: short, stages: list(stage, 0, 1) }), 2, 2),
    within: list(stage, 0, 2),
    leaves: list(short, 2, 2),
    consumer: record<ConsumerPlan>({
      kind: oneOf(consumers),
      waits: list(oneOf([0, 1, 2, 5, 9, 25]), 1, 3),
      batch: oneOf([1, 1, 2, 3]),
      leavesAt: oneOf([...Array(20).fill(undefined), 0, 3, 8, 30]),
    }),
  });
}
