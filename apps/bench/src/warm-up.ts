import { type Contender, type Recipe, stageKinds } from './workloads.js';

const pipelines = 400;
const valuesEach = 3000;

/** Makes a process look like an application: hundreds of pipelines have run, each with callbacks of its own. */
export async function warmUp(contender: Contender): Promise<void> {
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
    await contender.rehearse({
      pushed: pick(2) === 0,
      values: Array.from({ length: valuesEach }, (_, index) => shape(index)),
      stages,
      observe: fresh('value', 'void value'),
    });
  }
}
