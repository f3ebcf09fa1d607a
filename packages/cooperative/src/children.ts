import type { Subscription } from '@weirx/core';
import { checkCoroutine, type CoroutineInput, type Instruction } from './coroutine.js';
import { type Action, currentTask, type Outcome, park, type Task } from './task.js';

type ResultOf<C> = C extends Generator<any, infer R, any> | (() => Generator<any, infer R, any>) ? R : never;
type Results<C extends readonly unknown[]> = { -readonly [K in keyof C]: ResultOf<C[K]> };

/**
 * `yield* spawn(child)` starts a coroutine beside this one, runs it up to its first `yield`, and carries on.
 * The child is cancelled when its parent ends, or through the subscription that this evaluates to.
 */
export function spawn(child: CoroutineInput): Generator<Instruction, Subscription, unknown> {
  checkCoroutine('spawn', 'child', child);
  return (function* () {
    return (yield* currentTask('spawn')).fork(child);
  })();
}

/**
 * `yield* all([a, b])` runs coroutines side by side, and evaluates to their results. If one throws, the others
 * are cancelled and its error is thrown at the `yield*`.
 */
export function all<const C extends readonly CoroutineInput[]>(
  children: C,
): Generator<Instruction, Results<C>, unknown>;
export function all<C extends CoroutineInput[]>(...children: C): Generator<Instruction, Results<C>, unknown>;
export function all(...args: unknown[]): Generator<Instruction, unknown, unknown> {
  const actions = actionsOf('all', args);
  return join('all', actions, actions.length, (results) => results);
}

/**
 * `yield* race([a, b])` runs coroutines side by side until one ends, cancels the others, and evaluates to its
 * result or throws its error.
 */
export function race<const C extends readonly CoroutineInput[]>(
  children: C,
): Generator<Instruction, ResultOf<C[number]>, unknown>;
export function race<C extends CoroutineInput[]>(
  ...children: C
): Generator<Instruction, ResultOf<C[number]>, unknown>;
export function race(...args: unknown[]): Generator<Instruction, unknown, unknown> {
  const actions = actionsOf('race', args);
  if (actions.length === 0) throw new RangeError('race: needs at least one coroutine, or it would never end');
  return join('race', actions, 1, (results, last) => results[last]);
}

function actionsOf(name: string, args: unknown[]): Action[] {
  const actions = args.length === 1 && Array.isArray(args[0]) ? [...args[0]] : args;
  for (const action of actions)
    checkCoroutine(name, 'each child (use wait for a stream or a promise)', action);
  return actions;
}

/** Runs `actions` as children until `needed` of them have returned, or one has thrown. */
function* join(
  name: string,
  actions: Action[],
  needed: number,
  select: (results: unknown[], last: number) => unknown,
): Generator<Instruction, unknown, unknown> {
  const parent = yield* currentTask(name);
  const children: Task[] = [];
  const results: unknown[] = actions.map(() => undefined);
  let outcome: Outcome | undefined;

  const settle = (result: Outcome): void => {
    outcome = result;
    for (const child of children.toReversed()) child.cancel();
    parent.wake();
  };
  if (needed === 0) settle({ failed: false, value: results });
  for (let index = 0; index < actions.length && !outcome; index++) {
    const child = parent.fork(actions[index], (result) => {
      if (result.failed) return settle(result);
      results[index] = result.value;
      if (--needed === 0) settle({ failed: false, value: select(results, index) });
    });
    children.push(child);
  }

  yield park;
  const settled = outcome!;
  if (settled.failed) throw settled.error;
  return settled.value;
}
