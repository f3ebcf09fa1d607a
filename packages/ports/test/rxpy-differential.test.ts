// Seeded programs over RxPY's operators and subjects, against the logs that RxPY 1.6.1 gave for them.
// `npm run record:rxpy` in this package records those anew. DIFFERENTIAL_DEPTH multiplies the number of programs.
import { readFileSync } from 'node:fs';
import { Observable } from '@weirx/ports/rxpy';
import { expect, test } from 'vitest';
import { comparable } from './rxpy-original/comparable.js';
import { type Log, type Program, run } from './rxpy-original/stage.js';

const linesOf = (name: string) =>
  readFileSync(new URL(`rxpy-original/${name}`, import.meta.url), 'utf8')
    .split('\n')
    .filter(Boolean);

const steps = linesOf('steps.txt').filter((line) => !/^[#[]/.test(line));
const records: [Program, Log][] = linesOf('logs.jsonl').map((line) => JSON.parse(line));

function agree(chosen: (program: Program) => boolean): void {
  // Where an exception escaped from the original, its log is that of a crash.
  const whole = records.filter(([program, log]) => chosen(program) && !log.escaped);
  expect(whole.length, 'the number of recorded programs').toBeGreaterThan(1);
  for (const [program, log] of whole) {
    const [actual, expected] = [run(program), log].map((each) => comparable(program, each));
    // Only a difference goes through `expect`, which is slow.
    if (JSON.stringify(actual) !== JSON.stringify(expected))
      expect(actual, JSON.stringify(program)).toEqual(expected);
  }
}

test.each(steps)('%s gives what the original gave', (step) =>
  agree((program) => program.section !== 'pipeline' && program.steps[0] === step),
);

test('pipelines give what the original gave', () => agree(({ section }) => section === 'pipeline'));

test('the port lets no exception escape where the original did', () => {
  const crashed = records.filter(([, log]) => log.escaped);
  expect(crashed.length).toBeLessThan(records.length / 100);
  for (const [program] of crashed) expect(run(program).escaped, JSON.stringify(program)).toBe('');
});

test('every operator is in a step, or has a reason not to be', () => {
  const aliases = `create_with_disposable from_iterable from_list let_bind merge_observable return_value select_switch
    throw_exception zip_array`;
  const asynchronous = 'from_future start_async to_future';
  const brokenInTheOriginal = 'delay_subscription';
  const additions = 'concat_map dump from from_marbles from_string on_error';
  const names = [Observable, Observable.prototype].flatMap((owner) => Object.getOwnPropertyNames(owner));
  const code = steps.join('\n');
  const unused = names.filter(
    (name) => !/^(_|constructor|length|name|prototype)/.test(name) && !code.includes(`.${name}(`),
  );
  expect(new Set(unused)).toEqual(
    new Set(`${aliases} ${asynchronous} ${brokenInTheOriginal} ${additions}`.split(/\s+/)),
  );
});
