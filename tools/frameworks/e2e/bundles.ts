import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The code blocks of the manual's page that begin with a file's name, by that name. */
const recipes = new Map(
  Array.from(
    readFileSync(here('../../../docs/state.md'), 'utf8').matchAll(
      /^```\w+\r?\n(?:\/\/|<!--) (\S+\.\w+)[^\n]*\n([^]*?)^```/gm,
    ),
    ([, name, code]) => [name, code],
  ),
);

/** Lets a page import a recipe as `manual/NAME`. */
const manual = (isServer) => ({
  name: 'manual',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(manual|\.)\// }, ({ path, namespace }) => {
      if (path[0] === '.' && namespace !== 'manual') return undefined;
      const wanted = path.split('/')[1];
      const name = [wanted, `${wanted}.ts`, `${wanted}.js`].find((each) => recipes.has(each));
      return name && { path: name, namespace: 'manual' };
    });
    onLoad({ filter: /./, namespace: 'manual' }, ({ path }) => ({
      contents: compiled(path, recipes.get(path), isServer),
      loader: 'tsx',
      resolveDir: here('..'),
    }));
    onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compiled(path, readFileSync(path, 'utf8'), isServer),
    }));
  },
});

function compiled(name, code, isServer) {
  if (name.endsWith('.svelte')) return compile(code, { generate: isServer ? 'server' : 'client' }).js.code;
  if (!name.endsWith('.vue')) return code;
  return compileScript(parse(code).descriptor, { id: name, inlineTemplate: true }).content;
}

const reactHomes = { 18: here('..'), 19: here('../../../packages/react') };

/** Gives every importer the React of one major version. */
const oneReact = (major) => ({
  name: 'one-react',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^react(-dom)?(\/|$)/ }, ({ path, kind, pluginData }) =>
      pluginData ? undefined : resolve(path, { kind, resolveDir: reactHomes[major], pluginData: true }),
    );
  },
});

async function bundle(page, react, isServer) {
  const { outputFiles } = await build({
    entryPoints: [here(`../pages/${page}`)],
    bundle: true,
    write: false,
    ...(isServer ? { platform: 'node', format: 'cjs' } : { format: 'esm' }),
    target: 'es2022',
    jsx: 'automatic',
    // Development builds, which complain of a mismatch in hydration.
    conditions: ['development', 'module'],
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
    // Also keeps out the workspace's path aliases, so that the packages' builds are what is tested.
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    plugins: [manual(isServer), oneReact(react)],
  });
  return outputFiles[0].text;
}

export const browserScript = (page, react = 19) => bundle(page, react, false);

/** Loads a page's module in this process, and gives its exports. */
export async function serverModule(page, react = 19) {
  const module = { exports: {} };
  new Function('module', 'require', await bundle(page, react, true))(module, createRequire(import.meta.url));
  return module.exports;
}
