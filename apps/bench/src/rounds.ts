const fewestRounds = 3;

/** Repeats a measurement: a set number of times, or as often as fits in `seconds`, but at least three times. */
export class Rounds {
  /** How many have been run. */
  count = 0;

  constructor(
    private readonly _limit: { rounds: number } | { seconds: number },
    private readonly _now = (): number => performance.now(),
  ) {}

  async of<T>(round: () => T | Promise<T>): Promise<T[]> {
    const start = this._now();
    const results: T[] = [];
    do results.push(await round());
    while (this._hasRoom((this.count = results.length), (this._now() - start) / 1000));
    return results;
  }

  private _hasRoom(done: number, spent: number): boolean {
    if ('rounds' in this._limit) return done < this._limit.rounds;
    return done < fewestRounds || spent + spent / done <= this._limit.seconds;
  }
}

/** What the rounds gave in one place of their results. */
export const column = <T>(rounds: T[][], index: number): T[] => rounds.map((round) => round[index]);
