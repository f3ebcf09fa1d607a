/** How deep synchronous rounds may nest. Up to here they run in the order that plain recursion gives. */
const deepestNesting = 256;

/** As arguments these take 400 kB: room for half as much again as can have been used of V8's stack, and a margin. */
const paddingLength = 50_000;
let padding: unknown[] | undefined;

function stackHasRoom(): boolean {
  try {
    Reflect.apply(() => {}, undefined, (padding ??= new Array(paddingLength)));
    return true;
  } catch {
    return false;
  }
}

/** Counts rounds that run inside each other. Each may take any amount of the stack, so it looks now and then at what is left. */
export class Nesting {
  depth = 0;
  private _limit = deepestNesting;
  private _nextLook = 16;

  /** Whether the next round must wait for a loop at this depth. */
  get isFull(): boolean {
    return this.depth === this._limit;
  }

  enter(): void {
    if (++this.depth !== this._nextLook) return;
    if (!stackHasRoom()) this._limit = this.depth;
    this._nextLook += this._nextLook >> 1;
  }

  leave(): void {
    this.depth--;
  }
}
