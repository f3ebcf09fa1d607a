// The methods that dialects share, as rows for their tables.
export * from './aggregate.js';
export * from './around.js';
export * from './coincide.js';
export * from './combine.js';
export * from './conventions.js';
export * from './filter.js';
export * from './flatten.js';
export * from './hold-back.js';
export * from './order.js';
export * from './recent.js';
export * from './recover.js';
export * from './share.js';
export * from './signalled.js';
export * from './split.js';
export * from './time.js';
export * from './transform.js';
