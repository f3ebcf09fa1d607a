import { checkFunction, checkPositive, expected } from '@weirx/core/engine';
import { Inspection } from './inspection.js';
import type { InspectOptions, Inspector, Warning } from './types.js';
import { reportOf } from './views/report.js';

/** What is behind each inspector, for the panel. */
export const inspections: WeakMap<Inspector, Inspection> = /* @__PURE__ */ new WeakMap();

/**
 * Watches the streams that are made from now on. It adds the user's lines to the stacks of their errors, warns of stalls,
 * lost values, backlogs and leaks, and can show what each is doing. It is meant for development.
 */
export function inspect(options?: InspectOptions): Inspector {
  if (options != null && typeof options !== 'object')
    throw expected('inspect', 'options', 'an object', options);
  const {
    onWarning = toConsole,
    stallAfter = 10_000,
    backlogAfter = 10_000,
    leakAfter = 1000,
  } = options ?? {};
  checkFunction('inspect', 'onWarning', onWarning);
  checkPositive('inspect', 'stallAfter', stallAfter);
  checkPositive('inspect', 'backlogAfter', backlogAfter);
  checkPositive('inspect', 'leakAfter', leakAfter);

  const inspection = new Inspection({ onWarning, stallAfter, backlogAfter, leakAfter });
  const inspector: Inspector = {
    snapshot: () => inspection.snapshot(),
    report: () => reportOf(inspection.snapshot()),
    stop: () => inspection.stop(),
  };
  inspections.set(inspector, inspection);
  return inspector;
}

function toConsole({ kind, site, message }: Warning): void {
  console.warn(`weirx: ${kind} at ${site}\n  ${message}`);
}
