import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root, run } from './scratch.js';

export const tsc = [
  process.execPath,
  join(root, 'node_modules/typescript/bin/tsc'),
  '--strict',
  '--target',
  'es2022',
];
const nodeTypes = ['--types', 'node', '--typeRoots', join(root, 'node_modules/@types')];

/** For each package, a program that needs only it and its peers, and what that prints. */
export const pipelines = {
  core: [
    `import { filter, lastValueFrom, map, mergeMap, range, sum } from '@weirx/core';
     const total: Promise<number> = lastValueFrom(
       range(1, 1000).pipe(filter((n) => n % 2 === 0), mergeMap(async (n) => n * 2, 4), sum()),
     );
     total.then(console.log);
     // @ts-expect-error: a number has no length
     range(1, 2).pipe(map((n) => n.length));`,
    '501000',
  ],
  schedulers: [
    `import { interval, take, toArray } from '@weirx/core';
     import { VirtualTimeScheduler } from '@weirx/schedulers';
     const scheduler = new VirtualTimeScheduler();
     interval(60_000).pipe(take(3), toArray()).subscribe((all) => console.log(all.join(), scheduler.now()), { scheduler });
     scheduler.start();`,
    '0,1,2 180000',
  ],
  subjects: [
    `import { Observable, reduce } from '@weirx/core';
     import { BehaviorSubject } from '@weirx/subjects';
     const word = new BehaviorSubject('we');
     word.pipe(reduce((all, part) => all + part)).subscribe((all) => console.log(all, word instanceof Observable));
     word.next('ir');
     word.complete();`,
    'weir true',
  ],
  multicast: [
    `import { concat, defer, of, toArray } from '@weirx/core';
     import { shareReplay } from '@weirx/multicast';
     let requests = 0;
     const shared = defer(() => of(++requests)).pipe(shareReplay(1));
     concat(shared, shared).pipe(toArray()).subscribe((all) => console.log(all.join()));`,
    '1,1',
  ],
  cooperative: [
    `import { count, interval, takeUntil, timer } from '@weirx/core';
     import { CooperativeScheduler } from '@weirx/cooperative';
     const scheduler = new CooperativeScheduler();
     interval(10).pipe(takeUntil(timer(55)), count()).subscribe(console.log, { scheduler });
     scheduler.update(100);`,
    '5',
  ],
  state: [
    `import { map } from '@weirx/core';
     import { computed, hold, state, transaction } from '@weirx/state';
     const [width, height] = [state(1), state(2)];
     const label = hold(width.pipe(map((n) => n + ' wide')), '');
     const seen: string[] = [];
     computed(() => label.value + ': ' + width.value * height.value).subscribe((text) => seen.push(text));
     transaction(() => [width.set(3), height.update((n) => n * 2)]);
     console.log(seen.join());
     // @ts-expect-error: a held stream cannot be written
     void label.set;`,
    '1 wide: 2,3 wide: 12',
  ],
  react: [
    `import { NEVER } from '@weirx/core';
     import { useValue } from '@weirx/react';
     // @ts-ignore: React's types are not installed, and ours must do without them
     import { createElement } from 'react';
     // @ts-ignore
     import { renderToString } from 'react-dom/server';
     const Level = (): string => useValue(NEVER, 'low').toUpperCase();
     console.log(renderToString(createElement(Level)));`,
    'LOW',
  ],
  remote: [
    `import { lastValueFrom, map, range, sum, type Observable } from '@weirx/core';
     import { DisconnectedError, expose, release, wrap } from '@weirx/remote';
     const service = { scale: (factor: number, numbers: Observable<number>) => numbers.pipe(map((n) => n * factor)) };
     const { port1, port2 } = new MessageChannel();
     expose(service, port1);
     const api = wrap<typeof service>(port2);
     lastValueFrom(api.scale(2, range(1, 2000)).pipe(sum())).then(async (total: number) => {
       release(api);
       console.log(total, await api.scale(1, [1]).once().catch((error) => error instanceof DisconnectedError));
       port1.close();
       port2.close();
     });
     // @ts-expect-error: the factor is a number
     api.scale('2', [1]);`,
    '4002000 true',
  ],
  testing: [
    `import { delay } from '@weirx/core';
     import { marbles } from '@weirx/testing';
     const check = (expected: string) =>
       marbles(({ cold, expectObservable }) => void expectObservable(cold('a---|').pipe(delay(2))).toBe(expected))
         .then(() => 'equal', () => 'different');
     Promise.all([check('--a-|'), check('-a--|')]).then((results) => console.log(results.join()));`,
    'equal,different',
  ],
  inspect: [
    `import { concatMap, NEVER, range } from '@weirx/core';
     import { inspect } from '@weirx/inspect';
     const inspector = inspect({ onWarning: ({ kind, site }) => console.log(kind, /(main|inspect)\\.[cm]js:\\d+$/.test(site), queued) });
     range(0, 1000).pipe(concatMap(() => NEVER)).subscribe();
     const queued: number = inspector.snapshot().subscriptions[0].stage.queued;`,
    'stall true 256',
  ],
  rxjs: [
    `import { Observable } from '@weirx/core';
     import { of } from '@weirx/rxjs';
     import { pluck, toArray } from '@weirx/rxjs/operators';
     const ids = of({ id: 1 }, { id: 2 }).pipe(pluck('id'), toArray());
     ids.subscribe((all: number[]) => console.log(all.join(), ids instanceof Observable));`,
    '1,2 true',
  ],
  ports: [
    `import { Observable } from '@weirx/ports/rxswift';
     Observable.of(1, 2, 3, 4).map((n) => n * n).reduce(0, (total, n) => total + n).subscribe({ onNext: (total: number) => console.log(total) });`,
    '30',
  ],
};

/**
 * Type-checks a program and our declarations as an ES module and as CommonJS, and runs it both ways. It checks
 * them once as a browser project would, with no types of Node's, and once as a server's, with no DOM.
 */
export async function expectToRun(folder, [code, printed]) {
  for (const file of ['main.mts', 'main.cts', 'main.ts']) writeFileSync(join(folder, file), code);
  await run(folder, [...tsc, '--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit', 'main.ts']);
  await run(folder, [...tsc, '--module', 'node16', '--lib', 'es2022', ...nodeTypes, 'main.mts', 'main.cts']);
  for (const file of ['main.mjs', 'main.cjs']) {
    expect(await run(folder, [process.execPath, file]), file).toBe(printed);
  }
}

/**
 * Type-checks each entry point, loads it both ways, and expects the very same exports. So it does from a resolver that
 * ignores `exports`, as Node's does for an absolute path.
 */
export async function expectOneInstance(folder, specifiers) {
  writeFileSync(
    join(folder, 'all.mts'),
    specifiers.map((specifier, index) => `export * as entry${index} from '${specifier}';`).join('\n'),
  );
  await run(folder, [...tsc, '--module', 'node16', ...nodeTypes, '--noEmit', 'all.mts']);
  const script = `
    const [assert, path] = [require('node:assert'), require('node:path')];
    Promise.all(${JSON.stringify(specifiers)}.map(async (specifier) => {
      const [imported, required] = [await import(specifier), require(specifier)];
      assert.strictEqual(require(path.resolve('node_modules', specifier)), required, specifier);
      assert.ok(Object.keys(required).length > 0, specifier);
      for (const name of Object.keys(required)) assert.strictEqual(imported[name], required[name], specifier + ' ' + name);
    })).then((all) => console.log(all.length));`;
  expect(await run(folder, [process.execPath, '--eval', script])).toBe(String(specifiers.length));
}
