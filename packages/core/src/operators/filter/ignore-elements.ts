import { step } from '../../observable/operator.js';
import { noop } from '../../observable/pipe.js';
import { StepKind } from '../../protocol/steps.js';
import type { Operator } from '../../protocol/types.js';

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
