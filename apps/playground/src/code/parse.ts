import { type AnyNode, parse, type Program } from 'acorn';
import { transform } from 'sucrase';
import { Mistake } from './mistake.js';

export interface Parsed {
  /** The code without its types. Every line stays where it was. */
  script: string;
  program: Program;
}

/** Reads a module of JavaScript or TypeScript, or throws a `Mistake`. */
export function parseCode(code: string): Parsed {
  let plain: Parsed | undefined;
  try {
    plain = parseScript(code);
    // `of<number>(1)` is JavaScript too, but is not meant as two comparisons.
    if (!/[\w$]</.test(code)) return plain;
  } catch {
    // If it is not TypeScript either, that parser has the better message.
  }
  try {
    return parseScript(placingErrors(0, () => withoutTypes(code)));
  } catch (error) {
    if (plain) return plain;
    throw error;
  }
}

function parseScript(script: string): Parsed {
  const options = { ecmaVersion: 'latest', sourceType: 'module', locations: true } as const;
  return { script, program: placingErrors(1, () => parse(script, options)) };
}

function withoutTypes(code: string): string {
  try {
    return transform(code, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    // Sucrase wants a value after `yield` in the middle of an expression, where coroutines often have none.
    const { pos } = error as { pos?: number };
    if (!pos || !/\byield\s*$/.test(code.slice(0, pos))) throw error;
    return withoutTypes(`${code.slice(0, pos)} undefined${code.slice(pos)}`);
  }
}

/** One parser counts columns from 0, and the other from 1. */
function placingErrors<T>(columnShift: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: { line: number; column: number } };
    if (!loc) throw error;
    throw new Mistake(message.replace(/ \(\d+:\d+\)$/, ''), loc.line, loc.column + columnShift);
  }
}

export const lineOf = (node: AnyNode): number => node.loc!.start.line;

export function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter((value): value is AnyNode => typeof value?.type === 'string')
    .sort((a, b) => a.start - b.start || b.end - a.end);
}

/** A node and all that is inside it. */
export function* nodesOf(node: AnyNode): Generator<AnyNode> {
  yield node;
  for (const child of childrenOf(node)) yield* nodesOf(child);
}
