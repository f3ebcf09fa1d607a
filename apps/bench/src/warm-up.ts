const pipelines = 400;
const valuesEach = 3000;
/** One pipeline in this many is shared by a crowd, as by the rows of a list. */
const crowdsEvery = 25;
const crowdSize = 40;

const stageKinds = [
  'map',
  'filter',
  'scan',
  'tap',
  'skip',
  'take',
  'merge',
  'concat',
  'switch',
  'combine',
  'zip',
  'share',
] as const;

/** What a `zip` stage pairs its values with. */
export const partners: number[] = Array.from({ length: valuesEach }, (_, index) => index);

export interface Recipe {
  pushed: boolean;
  values: any[];
  stages: {
    kind: (typeof stageKinds)[number];
    callback: (value: any) => any;
    fold: (result: any, value: any) => any;
  }[];
  observe: (value: unknown) => void;
  /** How many subscribers share the pipeline. */
  audience: number;
}

/** Makes a process look like an application: hundreds of pipelines have run, each with callbacks of its own. */
export async function warmUp(rehearse: (recipe: Recipe) => unknown): Promise<void> {
  let seed = 1;
  const pick = (choices: number): number => (seed = (seed * 48_271) % 2_147_483_647) % choices;
  // V8 tells functions apart by their place in the source, so closures of one literal would not do.
  const fresh = (parameters: string, result: string): any =>
    new Function(parameters, `return ${result}; // ${pick(1e9)}`);
  const shapes = [(n: number) => n, (n: number) => n / 3, (n: number) => `s${n}`, (n: number) => ({ n })];

  for (let count = 0; count < pipelines; count++) {
    const shape = shapes[pick(shapes.length)];
    const stages = Array.from({ length: 1 + pick(5) }, (): Recipe['stages'][number] => {
      // The simple operators are drawn more often, as they are written more often.
      const kind = stageKinds[pick(2) ? pick(4) : pick(stageKinds.length)];
      const result =
        kind === 'filter' ? `value !== ${pick(99)}` : pick(3) ? 'value' : `({ key${count}: value })`;
      return { kind, callback: fresh('value', result), fold: fresh('result, value', 'value') };
    });
    const audience = count % crowdsEvery === 0 ? crowdSize : 1;
    await rehearse({
      audience,
      pushed: pick(2) === 0 || audience > 1,
      values: Array.from({ length: valuesEach }, (_, index) => shape(index)),
      stages,
      observe: fresh('value', 'void value'),
    });
  }
}
