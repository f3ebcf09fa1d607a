import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const entries = {
  '': await import('@weirx/rxjs'),
  '/operators': await import('@weirx/rxjs/operators'),
  '/testing': await import('@weirx/rxjs/testing'),
  '/ajax': await import('@weirx/rxjs/ajax'),
  '/fetch': await import('@weirx/rxjs/fetch'),
  '/webSocket': await import('@weirx/rxjs/webSocket'),
};

const kinds = (module) => Object.fromEntries(Object.keys(module).map((name) => [name, typeof module[name]]));

test.each(Object.keys(entries))('rxjs%s has the same exports', (path) => {
  expect(kinds(entries[path])).toEqual(kinds(require(`rxjs${path}`)));
});

test('every subpath is offered', () => {
  const paths = (manifest) => Object.keys(manifest.exports);
  expect(paths(require('../package.json')).sort()).toEqual(paths(require('rxjs/package.json')).sort());
});
