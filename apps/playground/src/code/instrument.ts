import type { AnyNode } from 'acorn';
import { Mistake } from './mistake.js';
import { childrenOf, lineOf, type Parsed } from './parse.js';

/** A place in the code whose stream gets a row of the diagram. */
export interface Site {
  label: string;
  line: number;
  lastLine: number;
  inner: boolean;
}

/** What instrumented code calls. Most give back their last argument, or a stand-in for it. */
export interface Probes {
  /** Sees whatever is piped or subscribed. */
  $stream(site: number, stream: unknown): unknown;
  /** Sees each argument of a `pipe`. */
  $operator(site: number, operator: unknown): unknown;
  /** Sees each function that is called to make a state. */
  $state(site: number, maker: unknown): unknown;
  /** Sees what is thrown or rejected with, since only an `Error` knows its own line. */
  $thrown(line: number, error: unknown): unknown;
  /** Sees what is awaited outside any function. */
  $awaited(line: number, value: unknown): unknown;
  $import(specifier: string): Promise<unknown>;
  /** The code has run to its end, and this is its last expression. */
  $ended(result: unknown): void;
  $failed(error: unknown): void;
}

export interface Instrumented {
  /** The body of an async function that has the `Probes` in scope. Every line stays where it was. */
  body: string;
  /** In the order in which values flow: what is inside an operator's arguments comes before it. */
  sites: Site[];
}

interface Surroundings {
  inOperator?: boolean;
  inFunction?: boolean;
}

/** Turns a module into a function's body, with probes. `stateMakers` are its ways to write `state` and its kin. */
export function instrument({ script, program }: Parsed, stateMakers: Set<string>): Instrumented {
  const sites: Site[] = [];
  const final = program.body.at(-1);
  const lineBreaks = (start: number, end: number): string => script.slice(start, end).replace(/[^\n]/g, '');

  /** Gives a node's code, with its descendants wrapped. */
  function rewrite(node: AnyNode, around: Surroundings, parent?: AnyNode): string {
    switch (node.type) {
      case 'ImportDeclaration':
      case 'ExportAllDeclaration':
        return `;${lineBreaks(node.start, node.end)}`;
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration': {
        const { declaration } = node;
        if (!declaration) return `;${lineBreaks(node.start, node.end)}`;
        const isNamed = declaration.type === 'VariableDeclaration' || ('id' in declaration && declaration.id);
        const text = lineBreaks(node.start, declaration.start) + rewrite(declaration as AnyNode, around);
        return `;${isNamed ? text : `(${text});`}${lineBreaks(declaration.end, node.end)}`;
      }
      case 'MetaProperty':
        if (node.meta.name !== 'import') break;
        throw new Mistake('This code is in no file, so it has no import.meta', lineOf(node));
      case 'ImportExpression':
        return `$${rewriteChildren(node, around)}`;
      case 'CallExpression': {
        const maker = script.slice(node.callee.start, node.callee.end);
        if (!stateMakers.has(maker)) break;
        return rewriteChildren(node, around).replace(maker, () =>
          probe('$state', node, maker, around, nameGivenBy(parent)),
        );
      }
    }
    return rewriteChildren(node, /Function/.test(node.type) ? { ...around, inFunction: true } : around);
  }

  function rewriteChildren(node: AnyNode, around: Surroundings): string {
    let text = '';
    let end = node.start;
    for (const child of childrenOf(node)) {
      // A shorthand property's key and value are the same text.
      if (child.start < end) continue;
      text += script.slice(end, child.start) + rewriteChild(child, node, around);
      end = child.end;
    }
    return text + script.slice(end, node.end);
  }

  function rewriteChild(child: AnyNode, parent: AnyNode, around: Surroundings): string {
    const stream = (node: AnyNode): string => probe('$stream', node, rewrite(node, around), around);
    const noted = (name: keyof Probes): string => ` ${name}(${lineOf(parent)}, (${rewrite(child, around)}))`;

    if (parent === final && parent.type === 'ExpressionStatement') return `$result = ${stream(child)}`;
    if (parent.type === 'ThrowStatement') return noted('$thrown');
    if (!around.inFunction && child === awaitedBy(parent)) return noted('$awaited');
    if (parent.type !== 'CallExpression' || child.type === 'SpreadElement')
      return rewrite(child, around, parent);

    const { callee } = parent;
    const method = callee.type === 'MemberExpression' ? nameOf(callee) : '';
    if (child !== callee) {
      if (nameOf(callee) === 'reject') return noted('$thrown');
      if (method === 'pipe')
        return probe('$operator', child, rewrite(child, { ...around, inOperator: true }), around);
    } else if (callee.type === 'MemberExpression' && (method === 'pipe' || method === 'subscribe')) {
      const { object } = callee;
      if (object.type !== 'Super')
        return (
          script.slice(callee.start, object.start) + stream(object) + script.slice(object.end, callee.end)
        );
    }
    return rewrite(child, around);
  }

  function probe(name: keyof Probes, node: AnyNode, text: string, around: Surroundings, label = ''): string {
    label ||= script
      .slice(node.start, node.end)
      .replace(/(?<=\()\n\s*|,?\n\s*(?=\))/g, '')
      .replace(/\s+/g, ' ');
    sites.push({
      label,
      line: lineOf(node),
      lastLine: node.loc!.end.line,
      inner: around.inOperator ?? false,
    });
    return `${name}(${sites.length - 1}, (${text}))`;
  }

  // In a block of its own, the code may declare a name that is already in scope.
  const block = `{${rewrite(program, {})}\n}`;
  const body = `'use strict'; let $result; try { ${block} $ended($result); } catch (error) { $failed(error); }`;
  return { body, sites };
}

function awaitedBy(node: AnyNode): AnyNode | undefined {
  if (node.type === 'AwaitExpression') return node.argument;
  return node.type === 'ForOfStatement' && node.await ? node.right : undefined;
}

/** The name of a variable or a property, or else the empty string. */
function nameOf(node: AnyNode): string {
  if (node.type === 'MemberExpression') return node.computed ? '' : nameOf(node.property);
  return node.type === 'Identifier' || node.type === 'PrivateIdentifier' ? node.name : '';
}

/** The name under which `parent` stores a value. */
function nameGivenBy(parent: AnyNode | undefined): string {
  if (parent?.type === 'VariableDeclarator') return nameOf(parent.id);
  if (parent?.type === 'AssignmentExpression') return nameOf(parent.left);
  return parent?.type === 'Property' || parent?.type === 'PropertyDefinition' ? nameOf(parent.key) : '';
}
