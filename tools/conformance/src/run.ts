import { Kit } from './kit.js';
import type { Flow, Library } from './library.js';
import { probeOperator, probeOutput } from './probe.js';
import type { Scenario, Stage } from './scenario.js';
import type { Trace } from './trace.js';
import { exportOf, recipes } from './vocabularies.js';
import { World } from './world.js';

/** Plays a scenario on a library, and returns all that happened. */
export function run(library: Library, scenario: Scenario, flow: Flow = {}): Trace {
  const world = new World(library, scenario, flow);
  const append = (source: unknown, stage: Stage, position: number): unknown => {
    const name = exportOf(stage.recipe);
    const label = `${name}${position}`;
    world.trace.note(`uses ${stage.recipe}`);
    const made = recipes[stage.recipe](library.api[name], new Kit(world, stage, label));
    if (position === 0) return library.probed ? probeOutput(world, label, made) : made;
    return library.probed ? probeOperator(world, label, made, source) : made(source);
  };

  // Both libraries report an unhandled error by throwing it from a host timer.
  const { setTimeout } = globalThis;
  globalThis.setTimeout = ((report: () => void) => {
    try {
      report();
    } catch (error) {
      world.trace.log('unhandled', error);
    }
  }) as any;
  try {
    world.run([scenario.source, ...scenario.operators].reduce(append, undefined));
  } finally {
    globalThis.setTimeout = setTimeout;
  }
  return world.trace;
}
