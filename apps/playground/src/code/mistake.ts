/** Something wrong with the code that the playground itself has found. */
export class Mistake extends Error {
  constructor(
    message: string,
    readonly line: number,
    readonly column?: number,
  ) {
    super(message);
  }
}
