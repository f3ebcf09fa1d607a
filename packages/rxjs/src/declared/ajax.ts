import type { ResponseClass } from '../ajax/outcomes.js';

export * from '../ajax/outcomes.js';

/** The state of a request at one of its events. */
export declare class AjaxResponse<T> extends ResponseClass<T> {}
