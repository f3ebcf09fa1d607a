export interface PathCount {
  path: string;
  count: number;
}

/** Roughly the bytes that a path takes in the map. */
const weigh = (path: string): number => 80 + 2 * path.length;

const byRank = (a: PathCount, b: PathCount): number => b.count - a.count || (a.path < b.path ? -1 : 1);

/** Counts paths in bounded memory: exactly while they fit, and after that by forgetting the rarest. */
export class PathTally {
  /** The most by which a count can fall short. */
  margin = 0;
  private readonly counts = new Map<string, number>();
  private weight = 0;

  constructor(private readonly capacity = 32_000_000) {}

  add(path: string | undefined): this {
    if (path === undefined) return this;
    const count = this.counts.get(path);
    if (count !== undefined) this.counts.set(path, count + 1);
    else {
      if (this.weight > this.capacity) this.forgetRarest();
      this.weight += weigh(path);
      // A copy, since a substring would keep alive the whole chunk that it was cut from.
      this.counts.set(Buffer.from(path).toString(), 1);
    }
    return this;
  }

  /** The most requested first, and equals in the order of their paths. */
  top(size: number): PathCount[] {
    // The dashboard asks several times a second, so most paths are ruled out with no sorting.
    let top: PathCount[] = [];
    let lowest: PathCount | undefined;
    for (const [path, count] of this.counts) {
      if (lowest && byRank({ path, count }, lowest) > 0) continue;
      if (top.push({ path, count }) > 2 * size) lowest = (top = top.sort(byRank).slice(0, size)).at(-1);
    }
    return top.sort(byRank).slice(0, size);
  }

  private forgetRarest(): void {
    let mostForgotten = 0;
    for (const [path, count] of [...this.counts].sort((a, b) => a[1] - b[1])) {
      if (this.weight <= this.capacity / 2) break;
      this.counts.delete(path);
      this.weight -= weigh(path);
      mostForgotten = count;
    }
    this.margin += mostForgotten;
  }
}
