import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { expect } from 'vitest';
import { deepPaths } from '../../../scripts/deep-paths.mjs';
import { tsc } from './pipelines.js';
import { run } from './scratch.js';

const exported = [...deepPaths].flatMap(([path, exports]) => exports.map((each) => ({ path, ...each })));

/** A program that imports each name from its deep path, and prints how many values are not the entry point's. */
function program(rxjs) {
  const lines = exported.flatMap(({ path, name, source, isType }, index) => {
    const deep = `import ${isType ? 'type ' : ''}{ ${name} as deep${index} } from '${rxjs}/internal/${path}';`;
    if (isType) return deep;
    if (!source.endsWith('index')) return [deep, `if (!deep${index}) wrong.push('${path}');`];
    return [
      deep,
      `import { ${name} as entry${index} } from '${`${rxjs}/${source}`.replace('/index', '')}';`,
      `if (deep${index} !== entry${index}) wrong.push('${path}');`,
    ];
  });
  return `const wrong: string[] = [];\n${lines.join('\n')}\nconsole.log(wrong);`;
}

/** Expects each deep path to type-check, and to give the entry points' objects by import, by require and in a bundle. */
export async function expectDeepPaths(folder, rxjs) {
  for (const file of ['deep.mts', 'deep.cts', 'deep.ts']) writeFileSync(join(folder, file), program(rxjs));
  await run(folder, [...tsc, '--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit', 'deep.ts']);
  await run(folder, [...tsc, '--module', 'node16', 'deep.mts', 'deep.cts']);
  const { output } = await build({
    input: join(folder, 'deep.mjs'),
    platform: 'browser',
    output: { file: join(folder, 'bundle.mjs') },
  });
  expect(output[0].moduleIds.filter((id) => id.includes('cjs'))).toEqual([]);
  for (const file of ['deep.mjs', 'deep.cjs', 'bundle.mjs']) {
    expect(await run(folder, [process.execPath, file]), file).toBe('[]');
  }

  const specifiers = [...deepPaths.keys()].map((path) => `${rxjs}/internal/${path}`);
  const ignoringExports = `${JSON.stringify(specifiers)}
    .filter((specifier) => require(require('node:path').resolve('node_modules', specifier)) !== require(specifier))`;
  expect(await run(folder, [process.execPath, '--print', ignoringExports])).toBe('[]');
}
