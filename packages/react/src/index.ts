export { useSuspenseValue } from './use-suspense-value.js';
export { useValue } from './use-value.js';
export type { Source } from './store.js';
