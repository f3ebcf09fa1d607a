import { step } from '../../kernel/operator.js';
import { noop } from '../../kernel/pipe.js';
import { StepKind } from '../../kernel/steps.js';
import type { Operator } from '../../kernel/types.js';

/**
 * Drops every value, and passes on only the end.
 *
 *     -a--b--|
 *     -------|
 *
 * Flow: passes a pause on.
 */
export function ignoreElements(): Operator<unknown, never> {
  return step(StepKind.Filter, noop);
}
