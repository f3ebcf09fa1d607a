/** One of Node's modules, or nothing in a browser. An import would stop bundlers. */
export function nodeBuiltin<Module>(name: string): Module | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as Module | undefined;
}
