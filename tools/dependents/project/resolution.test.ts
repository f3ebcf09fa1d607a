import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { test } from 'node:test';
import { Observable as EngineObservable } from '@weirx/core';
import * as imported from 'rxjs';

const require = createRequire(import.meta.url);

for (const dependent of [
  '@angular/core',
  '@ngrx/store',
  '@nestjs/core',
  'redux-observable',
  'concurrently',
]) {
  test(`${dependent} gets the drop-in as rxjs`, () => {
    const requireThere = createRequire(require.resolve(dependent));
    assert.equal(requireThere('rxjs/package.json').name, '@weirx/rxjs');
    assert.equal(requireThere('rxjs').Subject, imported.Subject);
  });
}

test('RxJS itself is nowhere in the project', () => {
  const files = readdirSync('node_modules', { recursive: true, encoding: 'utf8' });
  assert.deepEqual(
    files.filter((file) => basename(file) === 'rxjs.umd.js'),
    [],
  );
});

test('import and require give the same classes, which are the engine’s', () => {
  assert.ok(require('rxjs').of(1) instanceof imported.Observable);
  assert.ok(imported.of(1) instanceof EngineObservable);
  for (const path of ['operators', 'testing', 'ajax', 'fetch', 'webSocket']) {
    assert.notDeepEqual(Object.keys(require(`rxjs/${path}`)), []);
  }
});
