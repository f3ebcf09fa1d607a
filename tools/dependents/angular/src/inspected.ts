import { inspect } from '@weirx/inspect';

// A short patience, so that a false alarm would come within the test.
const warnings: unknown[] = [];
const inspector = inspect({ onWarning: (warning) => warnings.push(warning), stallAfter: 500 });
Object.assign(globalThis, { inspected: () => ({ report: inspector.report(), warnings }) });

void import('./application').then(({ start }) => start());
