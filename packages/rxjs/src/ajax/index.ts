export { ajax } from './ajax.js';
export { AjaxError, AjaxResponse, AjaxTimeoutError } from './outcomes.js';
export type { AjaxConfig, AjaxDirection, AjaxRequest } from './request.js';
