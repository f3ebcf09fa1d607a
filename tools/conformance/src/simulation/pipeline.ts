import { exportOf } from '../vocabularies.js';
import { Feed } from './feed.js';
import { Kit, type Operator, type Supplier } from './kit.js';
import type { Leash } from './leash.js';
import type { PipelinePlan, Plan, SourcePlan, StagePlan } from './plan.js';
import { branchOf } from './rules.js';
import { atBest, isPunctual, type Traits, worstOf } from './traits.js';
import { operators, sources } from './vocabulary.js';
import type { World } from './world.js';

/** A stream or an operator, with what is promised of its result. */
interface Built<T> {
  made: T;
  traits: Traits;
  /** The parts of the plan that it uses, for a report. */
  outline: string;
}

/** Builds a plan's pipeline in a world. */
export class PipelineBuilder {
  /** The recipes that it has used. */
  readonly recipes = new Set<string>();
  private readonly _sources: SourcePlan[];

  constructor(
    private readonly _world: World,
    private readonly _plan: Plan,
  ) {
    this._sources = [_plan.main.source, ..._plan.sides.map(({ source }) => source), ..._plan.leaves];
  }

  build(leash: Leash): Built<any> {
    return this._pipeline(this._plan.main, leash, this._plan.sides);
  }

  /** `inputs` are the pipelines that its stages may take as other streams. */
  private _pipeline({ source, stages }: PipelinePlan, outlet: Leash, inputs: PipelinePlan[]): Built<any> {
    const { traits: kind, canFail, build } = sources[source.recipe];
    const mayFail = canFail && source.fails;
    const traits: Traits = { ...kind, values: 'same', mayFail };
    const chain = this._chain(stages, traits, outlet, inputs, false);
    const feed = new Feed(this._world, source, this._sources.indexOf(source) * 100, chain.leash);
    this.recipes.add(source.recipe);
    return {
      made: chain.made(build(feed)),
      traits: chain.traits,
      outline: `${source.recipe}(${source.count}, gaps ${source.gaps}${mayFail ? ', fails' : ''})${chain.outline}`,
    };
  }

  /** Also returns the leash of its source, and the traits of the other streams that it has taken. */
  private _chain(
    stages: StagePlan[],
    traits: Traits,
    outlet: Leash,
    inputs: PipelinePlan[],
    inPieces: boolean,
  ): Built<Operator> & { leash: Leash; taken: Traits[] } {
    // Traits pass from the source to the consumer, and leashes the other way.
    const leashes: Leash[] = [];
    const leashAt = (index: number): Leash =>
      index === stages.length
        ? outlet
        : {
            limit: () => leashes[index].limit(),
            held: () => leashes[index].held(),
            isEarly: () => leashes[index].isEarly!(),
          };
    const taken: Traits[] = [];
    let outline = '';
    const made = stages.map((stage, index) => {
      const recipe = operators[stage.recipe];
      const others: Built<unknown>[] = [];
      const kit = new Kit(
        this._world,
        stage,
        recipe,
        leashAt(index + 1),
        this._supplier(traits, inputs, others),
      );
      const operator = recipe.build(this._world.api[exportOf(stage.recipe)], kit);
      const otherTraits = others.map((other) => other.traits);
      traits = recipe.rule(traits, otherTraits);
      if (inPieces && !recipe.piecewise) traits = atBest(traits, { values: 'unknown' });
      leashes.push(kit.leash);
      taken.push(...otherTraits);
      outline += ` > ${stage.recipe}(${[stage.numbers.join(''), ...others.map((other) => other.outline)].join('; ')})`;
      this.recipes.add(stage.recipe);
      return operator;
    });
    return { made: this._world.api.pipe(...made), traits, outline, leash: leashAt(0), taken };
  }

  /** Whatever it supplies is added to `others`. */
  private _supplier(source: Traits, inputs: PipelinePlan[], others: Built<unknown>[]): Supplier {
    const { sides, leaves, within } = this._plan;
    const bare = leaves.map((leaf) => ({ source: leaf, stages: [] }));
    return {
      stream: (choice, leash) => {
        const built = this._pipeline(inputs[choice % inputs.length], leash, bare);
        others.push(built);
        return built.made;
      },
      within: (cutByTime, leash) => {
        const stages = inputs === sides ? within : [];
        const chain = this._chain(stages, branchOf(source), leash, bare, cutByTime && !isPunctual(source));
        // A branch comes with its subscriber, so only the other streams in it can be subscribed late.
        const { ifLate } = worstOf([{ ...source, ifLate: 'shifts' }, ...chain.taken]);
        // What it waits for is its source's affair, unless it brings in a clock or another stream that waits.
        const adds =
          chain.traits.nature === 'cold' || chain.taken.some(({ nature }) => nature !== 'immediate');
        const nature = adds ? 'cold' : 'immediate';
        others.push({
          ...chain,
          traits: { ...chain.traits, ifLate, nature },
          outline: `each${chain.outline}`,
        });
        return chain.made;
      },
    };
  }
}
