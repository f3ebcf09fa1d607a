import type { Entrant } from './field.js';
import type { Lap, RemoteLane } from './lanes/lane.js';
import type { Rounds } from './rounds.js';
import { median } from './statistics.js';
import type { WorkloadName } from './workloads.js';

export const patienceSeconds = 5;

/** Milliseconds in each round, by entrant. `Infinity` is a lap that outlasted the patience. */
export type Row = Map<string, number[]>;
export type Table = Map<WorkloadName, Row>;

export interface Race {
  names: WorkloadName[];
  entrants: Entrant[];
  rounds: Rounds;
  warm: boolean;
  openLane(entrant: Entrant): RemoteLane | Promise<RemoteLane>;
}

/** An entrant's lane over one round. A warm library keeps its process; any other takes a new one for each workload. */
class Runner {
  private _lane: RemoteLane | undefined;
  private _warm = false;
  repertoire: WorkloadName[] | undefined;

  constructor(
    readonly entrant: Entrant,
    private readonly _race: Race,
  ) {}

  /** Gets ready for a workload, and says whether it can do it. */
  async prepare(name: WorkloadName): Promise<boolean> {
    if (this.repertoire?.includes(name) === false) return false;
    const lane = (this._lane ??= await this._race.openLane(this.entrant));
    this.repertoire ??= await lane.repertoire();
    if (!this.repertoire.includes(name)) return false;
    if (this._race.warm) this._warm ||= await lane.warmUp();
    await lane.prepare(name);
    return true;
  }

  /** `undefined` if it outlasts the patience. */
  async lap(): Promise<Lap | undefined> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<undefined>(
      (resolve) => (timer = setTimeout(resolve, patienceSeconds * 1000, undefined)),
    );
    const lap = await Promise.race([this._lane!.lap(), late]).finally(() => clearTimeout(timer));
    if (!lap) await this.close();
    return lap;
  }

  async rest(): Promise<void> {
    if (!this._warm) await this.close();
  }

  async close(): Promise<void> {
    await this._lane?.close();
    this._lane = undefined;
    this._warm = false;
  }
}

const mostLaps = 16;
const fewestLaps = 6;
const budgetMs = 250;

function wantsMore(times: number[]): boolean {
  const spent = times.reduce((sum, ms) => sum + ms, 0);
  return times.length < mostLaps && spent < (times.length < fewestLaps ? budgetMs * 3 : budgetMs);
}

/**
 * Times one workload. The runners take turns lap by lap, so that a slow spell of the machine falls on all alike.
 * Each gets the median of its later half, once V8 has settled.
 */
async function heat(name: WorkloadName, runners: Runner[]): Promise<Map<Runner, number>> {
  const laps = new Map(runners.map((runner) => [runner, [] as number[]]));
  const checksums = new Map<number, string>();
  while ([...laps.values()].some(wantsMore)) {
    for (const [runner, times] of laps) {
      if (!wantsMore(times)) continue;
      const lap = await runner.lap();
      times.push(lap?.ms ?? Infinity);
      if (lap) checksums.set(lap.checksum, runner.entrant.id);
    }
  }
  if (checksums.size > 1) {
    const results = [...checksums].map(([sum, id]) => `${id} ${sum}`);
    throw new Error(`${name}: the results differ: ${results.join(', ')}`);
  }
  return new Map([...laps].map(([runner, times]) => [runner, median(times.slice(times.length >> 1))]));
}

export async function run(race: Race): Promise<Table> {
  const table: Table = new Map(race.names.map((name) => [name, new Map()]));
  const runners = race.entrants.map((entrant) => new Runner(entrant, race));
  await race.rounds.of(async () => {
    try {
      for (const [name, row] of table) {
        if (process.stderr.isTTY) process.stderr.write(`round ${race.rounds.count + 1}: ${name}…\x1b[K\r`);
        const hopeful = runners.filter(({ entrant }) => !row.get(entrant.id)?.includes(Infinity));
        const able = await Promise.all(hopeful.map((runner) => runner.prepare(name)));
        for (const [{ entrant }, ms] of await heat(
          name,
          hopeful.filter((_, index) => able[index]),
        )) {
          row.set(entrant.id, [...(row.get(entrant.id) ?? []), ms]);
        }
        await Promise.all(runners.map((runner) => runner.rest()));
      }
    } finally {
      await Promise.all(runners.map((runner) => runner.close()));
    }
  });
  return table;
}
