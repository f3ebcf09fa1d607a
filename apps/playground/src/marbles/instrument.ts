import { type AnyNode, parse } from 'acorn';

/** A place in the code whose stream gets a row of the diagram. */
export interface Site {
  label: string;
  line: number;
  inner: boolean;
}

export interface Instrumented {
  /** A function's body. It calls `$stream(site, stream)` and `$operator(site, operator)`, and returns the last expression. */
  body: string;
  /** In the order in which values flow: what is inside an operator's arguments comes before it. */
  sites: Site[];
}

/** Wraps each argument of a `pipe`, and whatever is piped or subscribed. Throws a `SyntaxError` with its line. */
export function instrument(code: string): Instrumented {
  const program = parseOrExplain(code);
  const sites: Site[] = [];

  /** Gives a node's code, with its descendants wrapped. */
  function rewrite(node: AnyNode, inner: boolean): string {
    const method = methodCalledBy(node);
    let text = '';
    let end = node.start;
    for (const child of childrenOf(node)) {
      // A shorthand property's key and value are the same text.
      if (child.start < end) continue;
      text += code.slice(end, child.start);
      end = child.end;
      if (
        node.type === 'CallExpression' &&
        child === node.callee &&
        child.type === 'MemberExpression' &&
        (method === 'pipe' || method === 'subscribe') &&
        child.object.type !== 'Super'
      ) {
        const { object } = child;
        text +=
          code.slice(child.start, object.start) +
          wrap('$stream', object, inner) +
          code.slice(object.end, child.end);
      } else if (method === 'pipe' && child.type !== 'SpreadElement') text += wrap('$operator', child, inner);
      else if (node === last && child === node.expression) text += wrap('$result = $stream', child, inner);
      else text += rewrite(child, inner);
    }
    return text + code.slice(end, node.end);
  }

  function wrap(wrapper: string, node: AnyNode, inner: boolean): string {
    const text = rewrite(node, inner || wrapper === '$operator');
    sites.push({
      label: code
        .slice(node.start, node.end)
        .replace(/(?<=\()\n\s*|,?\n\s*(?=\))/g, '')
        .replace(/\s+/g, ' '),
      line: node.loc!.start.line,
      inner,
    });
    return `${wrapper}(${sites.length - 1}, (${text}))`;
  }

  const final = program.body.at(-1);
  const last = final?.type === 'ExpressionStatement' ? final : undefined;
  // In a block of its own, the code may declare a name that is already in scope.
  return { body: `'use strict'; let $result; {\n${rewrite(program, false)}\n} return $result;`, sites };
}

function parseOrExplain(code: string): ReturnType<typeof parse> {
  try {
    return parse(code, { ecmaVersion: 'latest', locations: true });
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: { line: number; column: number } };
    if (!loc) throw error;
    const reason = /^\s*import\b/m.test(code)
      ? 'Leave out the imports: every name is already in scope'
      : message.replace(/ \(\d+:\d+\)$/, '');
    throw new SyntaxError(`Line ${loc.line}, column ${loc.column + 1}: ${reason}`);
  }
}

function methodCalledBy(node: AnyNode): string | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const { property, computed } = node.callee;
  return !computed && property.type === 'Identifier' ? property.name : undefined;
}

function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter((value): value is AnyNode => typeof value?.type === 'string')
    .sort((a, b) => a.start - b.start || b.end - a.end);
}
