/** What is wrong with a source that a component makes anew in each render. */
export function madeAnew(hook: string, remedy: string): Error {
  return new Error(`${hook}: the source is a new one in each render, so it starts over for ever; ${remedy}`);
}
