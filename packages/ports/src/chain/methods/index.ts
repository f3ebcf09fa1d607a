// The methods that dialects share, as rows for their tables.
export * from './aggregate.js';
export * from './combine.js';
export * from './filter.js';
export * from './flatten.js';
export * from './recover.js';
export * from './share.js';
export * from './time.js';
export * from './transform.js';
