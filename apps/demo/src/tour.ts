import { readFile } from 'node:fs/promises';
import type { ObservableInput } from '@weirx/core';
import { TestScheduler, toMarbles } from '@weirx/testing';

const frame = 100;

/** Each dialect's subpath, which also names its file under `tour/`. */
const stops: [dialect: string, task: string, load: () => Promise<{ stream: ObservableInput<unknown> }>][] = [
  [
    'rxsmalltalk',
    'RxSmalltalk: the multiples of three, a little later',
    () => import('./tour/rxsmalltalk.js'),
  ],
  ['rxjava', 'RxJava 1: count down', () => import('./tour/rxjava.js')],
  ['rxjs4', 'RxJS 4: wait twice as long each time', () => import('./tour/rxjs4.js')],
  ['rxjs5', 'RxJS 5: try three times, then give up', () => import('./tour/rxjs5.js')],
  ['rxpy', 'RxPY 1: the last of each burst', () => import('./tour/rxpy.js')],
  ['rxswift', 'RxSwift: a running total, for 1.4 seconds', () => import('./tour/rxswift.js')],
  ['rxlua', 'RxLua: add up the different throws of a coroutine', () => import('./tour/rxlua.js')],
  ['air', 'observable-air: two clocks as one', () => import('./tour/air.js')],
];

/** Runs a stream in virtual time, and draws what it does. */
function marbleOf(stream: ObservableInput<unknown>): string {
  const { messages } = new TestScheduler().start(() => stream, { subscribed: 0, disposed: 50 * frame });
  const { marbles, values, error } = toMarbles(messages, { frame, groups: 'instant' });
  const legend = Object.entries(values)
    .filter(([mark, value]) => mark !== String(value))
    .map(([mark, value]) => `${mark} = ${JSON.stringify(value)}`);
  if (error instanceof Error) legend.push(`# = ${String(error)}`);
  return `${marbles}    ${legend.join(', ')}`.trimEnd();
}

/** Prints one small task in each dialect: the file that holds its code, and the marble that running it gives. */
export async function tour(): Promise<void> {
  console.log('Eight dialects on one engine, each run in virtual time.');
  console.log(`A mark is ${frame} ms: - is nothing, | completion, # an error, and (…) happens at once.`);
  for (const [dialect, task, load] of stops) {
    // The same path from src/ and from dist/.
    const code = await readFile(new URL(`../src/tour/${dialect}.ts`, import.meta.url), 'utf8');
    const { stream } = await load();
    console.log(`\n${task}\n\n${code.trimEnd().replace(/^(?=.)/gm, '    ')}\n\n    ${marbleOf(stream)}`);
  }
}
