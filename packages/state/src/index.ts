export { computed } from './computed.js';
export { effect } from './effect.js';
export { hold } from './hold.js';
export { state } from './state.js';
export { untracked } from './tracking.js';
export { transaction } from './transaction.js';
export type { ReadonlyState, State, StateOptions } from './types.js';
