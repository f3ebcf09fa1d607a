// Which export goes on which page of the reference, and under which heading.
import Slugger from 'github-slugger';
import { ReflectionKind } from 'typedoc';
import { publishedPackages } from '../../../scripts/published-packages.mjs';
import { renderExport } from './exports.mjs';

// Core has several pages, and the dialects have pages of another kind.
const siblings = publishedPackages()
  .map(({ folder }) => folder)
  .filter((folder) => !['core', 'rxjs', 'ports'].includes(folder));

export const entryPoints = [
  ...['index', 'node', 'jit', 'engine'].map((name) => `core/src/${name}`),
  ...siblings.map((name) => `${name}/src/index`),
  'inspect/src/panel',
  'inspect/src/metrics',
];

const notice = '<!-- Generated from the doc comments by tools/docs. Edit those, not this file. -->';

const marbleKey = `In a marble, time runs to the right, a character for each millisecond. \`|\` is completion, \`#\` an error,
\`^\` a subscription and \`!\` an unsubscription, and \`(ab)\` happens at one instant. The last line is the result.
"Flow" says how it treats a [pause](../flow-control.md).`;

const operatorHeadings = {
  transform: 'Transforming',
  filter: 'Filtering',
  flatten: 'Flattening',
  combine: 'Combining',
  aggregate: 'Aggregating',
  batch: 'Batching',
  time: 'Timing',
  error: 'Errors and repetition',
  flow: 'Flow control',
};
const headings = [...Object.values(operatorHeadings), 'Classes', 'Functions', 'Constants', 'Types'];

const pages = {
  core: { title: 'Core', from: '`@weirx/core`, and its `/node` and `/jit` where noted' },
  sources: { title: 'Sources', from: '`@weirx/core`', intro: marbleKey },
  operators: { title: 'Operators', from: '`@weirx/core`', intro: marbleKey },
  ...Object.fromEntries(
    siblings.map((name) => [
      name,
      { title: name[0].toUpperCase() + name.slice(1), from: `\`@weirx/${name}\`` },
    ]),
  ),
  engine: {
    title: 'Engine',
    from: '`@weirx/core/engine`',
    intro: 'These are for packages built on the engine. An application needs none of them.',
  },
};

function kindHeading(declaration) {
  if (declaration.kindOf(ReflectionKind.Class)) return 'Classes';
  if (declaration.kindOf(ReflectionKind.Function)) return 'Functions';
  return declaration.kindOf(ReflectionKind.Variable) ? 'Constants' : 'Types';
}

function place(module, exported) {
  const declaration = exported.isReference() ? exported.getTargetReflectionDeep() : exported;
  const [, owner, , entry = 'index'] = module.name.split('/');
  const [, , , area, family] = declaration.sources[0].url.replace('../../', '').split('/');
  const item = { name: exported.name, declaration, page: owner, heading: kindHeading(declaration) };
  if (entry === 'engine') return { ...item, page: 'engine' };
  if (entry !== 'index') return { ...item, subpath: `@weirx/${owner}/${entry}` };
  if (owner !== 'core') return item;
  if (area === 'sources' || area === 'composed') return { ...item, page: 'sources' };
  if (area !== 'operators') return item;
  return {
    ...item,
    page: area,
    heading: (item.heading === 'Functions' && operatorHeadings[family]) || item.heading,
  };
}

/** A page's exports under their headings, each with the anchor that GitHub will give it. */
function sectionsOf(page, items) {
  const slugger = new Slugger();
  slugger.slug(pages[page].title);
  return headings.flatMap((heading) => {
    const own = items.filter((item) => item.page === page && item.heading === heading);
    if (own.length === 0) return [];
    own.sort((a, b) => a.name.localeCompare(b.name, 'en'));
    slugger.slug(heading);
    return [[heading, own.map((item) => ({ ...item, anchor: slugger.slug(item.name) }))]];
  });
}

const linksTo = (items, file = '') =>
  items.map(({ name, anchor }) => `[\`${name}\`](${file}#${anchor})`).join(', ');

const pageText = (title, from, body) =>
  [notice, `# ${title}`, `From ${from}. Part of the [API reference](README.md).`, ...body].join('\n\n');

/** The text of each file of the reference, by its name. */
export function renderPages(project, dialects) {
  const items = project.children.flatMap((module) =>
    module.children.map((exported) => place(module, exported)),
  );
  const lost = items.find((item) => !(item.page in pages));
  if (lost) throw new Error(`the reference has no page "${lost.page}" for ${lost.name}`);
  const files = new Map();
  const index = [
    notice,
    '# API reference',
    'To find an operator by what it does, see [which operator](../operators.md).',
  ];

  for (const [page, { title, from, intro = '' }] of Object.entries(pages)) {
    const sections = sectionsOf(page, items);
    const contents = (file) =>
      sections.map(([heading, own]) => `- **${heading}:** ${linksTo(own, file)}`).join('\n');
    const body = sections.flatMap(([heading, own]) => [`## ${heading}`, ...own.map(renderExport)]);
    files.set(`${page}.md`, pageText(title, from, [intro, contents(), ...body]));
    index.push(`## [${title}](${page}.md)`, `From ${from}.`, contents(`${page}.md`));
  }
  for (const { page, title, from, body } of dialects) files.set(`${page}.md`, pageText(title, from, body));
  index.push(
    '## Dialects',
    dialects.map(({ page, title, from }) => `- [${title}](${page}.md), from ${from}`).join('\n'),
  );
  return files.set('README.md', index.join('\n\n'));
}
