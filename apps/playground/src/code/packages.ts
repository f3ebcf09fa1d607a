import * as core from '@weirx/core';
import * as multicast from '@weirx/multicast';
import * as state from '@weirx/state';
import * as subjects from '@weirx/subjects';

export type Exports = Record<string, unknown>;

/** The packages whose exports need no import. They have no settings, so one run cannot change them for the next. */
export const inScope: Record<string, Exports> = {
  '@weirx/core': core,
  '@weirx/subjects': subjects,
  '@weirx/multicast': multicast,
  '@weirx/state': state,
};

/** What else the code may import. Each is fetched when it is first asked for. */
export const onDemand: Record<string, () => Promise<Exports>> = {
  '@weirx/core/engine': () => import('@weirx/core/engine'),
  '@weirx/core/jit': () => import('@weirx/core/jit'),
  '@weirx/schedulers': () => import('@weirx/schedulers'),
  '@weirx/cooperative': () => import('@weirx/cooperative'),
  '@weirx/remote': () => import('@weirx/remote'),
  '@weirx/testing': () => import('@weirx/testing'),
  '@weirx/inspect': () => import('@weirx/inspect'),
  '@weirx/inspect/panel': () => import('@weirx/inspect/panel'),
  '@weirx/inspect/metrics': () => import('@weirx/inspect/metrics'),
  '@weirx/rxjs': () => import('@weirx/rxjs'),
  '@weirx/rxjs/operators': () => import('@weirx/rxjs/operators'),
  '@weirx/rxjs/testing': () => import('@weirx/rxjs/testing'),
  '@weirx/rxjs/ajax': () => import('@weirx/rxjs/ajax'),
  '@weirx/rxjs/fetch': () => import('@weirx/rxjs/fetch'),
  '@weirx/rxjs/webSocket': () => import('@weirx/rxjs/webSocket'),
  '@weirx/ports/rxsmalltalk': () => import('@weirx/ports/rxsmalltalk'),
  '@weirx/ports/rxjava': () => import('@weirx/ports/rxjava'),
  '@weirx/ports/rxjs4': () => import('@weirx/ports/rxjs4'),
  '@weirx/ports/rxjs5': () => import('@weirx/ports/rxjs5'),
  '@weirx/ports/rxpy': () => import('@weirx/ports/rxpy'),
  '@weirx/ports/rxswift': () => import('@weirx/ports/rxswift'),
  '@weirx/ports/rxlua': () => import('@weirx/ports/rxlua'),
  '@weirx/ports/air': () => import('@weirx/ports/air'),
  '@weirx/ports/air/test': () => import('@weirx/ports/air/test'),
  'node:timers/promises': () => import('./promised-timers.js'),
};

/** An install from git has the packages under `weirx/`, and the drop-in is installed as `rxjs`. */
export function packageNamedBy(specifier: string): string {
  return specifier.replace(/^weirx\//, '@weirx/').replace(/^rxjs(?=\/|$)/, '@weirx/rxjs');
}

/** The package that exports `name` without an import, if one does. */
export function homeOf(name: string): string | undefined {
  return Object.keys(inScope).find((home) => name in inScope[home]);
}
