export * from './pipeable.js';
// In the main entry these names belong to functions that make streams.
export { combineLatest, concat, merge, race, zip } from './combine.js';
export { partition } from './filter.js';
export { onErrorResumeNextOperator as onErrorResumeNext } from './resubscribe.js';
