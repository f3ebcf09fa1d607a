import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as schedulers from '@weirx/schedulers';
import * as subjects from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { rxjs, weirx } from '../src/libraries.js';
import { streamExports } from '../src/stream-exports.js';
import { exportOf, shared, withDeprecated } from '../src/vocabularies.js';

const theirs = streamExports(rxjs.api);
const ours = streamExports(weirx.api);
const takingPart = ({ sources, operators }) => [...sources, ...operators].map(exportOf);
const without = (names, ...others) => names.filter((name) => !others.flat().includes(name));

function textOf(folder, extension) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('\n');
}

/** The doc comment, or the empty string, before each top-level declaration of a name. */
function commentsOf(text, name) {
  const declaration = new RegExp(`^export (?:declare )?(?:function|const|class) ${name}\\b`, 'gm');
  return [...text.matchAll(declaration)].map(({ index }) =>
    text.endsWith('*/\n', index) ? text.slice(text.lastIndexOf('/**', index), index) : '',
  );
}

describe('the exports', () => {
  const rxjsFolder = dirname(createRequire(import.meta.url).resolve('rxjs/package.json'));
  const typings = textOf(join(rxjsFolder, 'dist/types'), '.d.ts').replaceAll('\r', '');
  const current = theirs.filter((name) =>
    commentsOf(typings, name).some((text) => !text.includes('@deprecated')),
  );

  it('include each source and operator that RxJS has not deprecated', () => {
    expect(current).toEqual(expect.arrayContaining(['map', 'zip', 'EMPTY']));
    expect(current).not.toContain('pluck');
    expect(without(current, ours)).toEqual([]);
  });

  it("include RxJS's subjects, schedulers and fromFetch", () => {
    const names = Object.keys(rxjs.api).filter((name) => /Subject$|^[a-z].*Scheduler$/.test(name));
    expect(names).toHaveLength(8);
    expect(without([...names, 'fromFetch'], Object.keys({ ...weirx.api, ...schedulers }))).toEqual([]);
  });
});

describe('the differential tests', () => {
  // RxJS takes its frames from the host, whatever the scheduler.
  const untried = ['animationFrames'];
  const subjectNames = Object.keys(subjects).filter((name) => name.endsWith('Subject'));

  it('leave out nothing that weirx shares with RxJS', () => {
    const common = [...ours.filter((name) => theirs.includes(name)), ...subjectNames];
    expect(without(common, takingPart(shared))).toEqual(untried);
  });

  it('leave out nothing of RxJS for the drop-in', () => {
    const all = new Set([...theirs, ...streamExports(rxjs.operators)]);
    expect(without([...all], takingPart(withDeprecated))).toEqual(untried);
  });
});

describe('the doc comments', () => {
  const source = ['core', 'subjects', 'multicast']
    .map((name) => textOf(fileURLToPath(new URL(`../../../packages/${name}/src`, import.meta.url)), '.ts'))
    .join('\n');

  it.each([
    ['say what each source and operator does', /^\/\*\*\n \* [A-Z`]/],
    ['show a marble', /^ \* {5}.*[-|#]/m],
    ['say how it treats a pause', /^ \* Flow: \S/m],
  ])('%s', (_, pattern) => {
    expect(ours.filter((name) => !pattern.test(commentsOf(source, name)[0] ?? ''))).toEqual([]);
  });
});
