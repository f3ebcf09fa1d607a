export { ajax } from './ajax.js';
export { AjaxError, AjaxResponse, AjaxTimeoutError } from '../declared/ajax.js';
export type { AjaxConfig, AjaxDirection, AjaxRequest } from './request.js';
export * from '../deep-paths/in-view/dom.js';
