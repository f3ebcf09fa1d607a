// As main.ts, and apart from it since these types need the DOM's.
import type { AjaxError, AjaxTimeoutError } from '../ajax/index.js';
import type { WebSocketSubjectConfig } from '../webSocket/index.js';

export type { AjaxCreationMethod } from '../ajax/ajax.js';
export type { AjaxResponseType } from '../ajax/outcomes.js';

export type AjaxErrorCtor = typeof AjaxError;
export type AjaxTimeoutErrorCtor = typeof AjaxTimeoutError;
export type WebSocketMessage = ReturnType<NonNullable<WebSocketSubjectConfig<unknown>['serializer']>>;
