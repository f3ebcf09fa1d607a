import { callable } from '../classes/callable.js';
import type * as declared from '../declared/ajax.js';
import type { AjaxDirection, AjaxRequest } from './request.js';

export type AjaxResponseType = `${AjaxDirection}_${'loadstart' | 'progress' | 'load'}`;

function bodyOf(xhr: XMLHttpRequest): any {
  if (xhr.responseType === 'document') return xhr.responseXML;
  if ('response' in (xhr as object)) return xhr.response;
  // Old browsers, and many mocks, have only the text.
  return xhr.responseType === 'json' ? JSON.parse(xhr.responseText) : xhr.responseText;
}

function headersOf(xhr: XMLHttpRequest): Record<string, string> {
  const text = xhr.getAllResponseHeaders();
  const entries = (text ? text.split('\n') : []).map((line) => {
    const colon = line.indexOf(': ');
    return [line.slice(0, colon), line.slice(colon + 2)];
  });
  return Object.fromEntries(entries);
}

class AjaxResponse<T> {
  readonly status: number;
  /** The body, read as `responseType` says. */
  readonly response: T;
  /** @deprecated Use `xhr.responseType`. */
  readonly responseType: XMLHttpRequestResponseType;
  /** The bytes moved so far. */
  readonly loaded: number;
  readonly total: number;
  readonly responseHeaders: Record<string, string>;

  constructor(
    readonly originalEvent: ProgressEvent,
    readonly xhr: XMLHttpRequest,
    readonly request: AjaxRequest,
    readonly type: AjaxResponseType = 'download_load',
  ) {
    this.status = xhr.status ?? 0;
    this.responseType = xhr.responseType ?? '';
    this.responseHeaders = headersOf(xhr);
    this.response = bodyOf(xhr);
    this.loaded = originalEvent.loaded;
    this.total = originalEvent.total;
  }
}

const CallableResponse: typeof declared.AjaxResponse = /* @__PURE__ */ callable(AjaxResponse, {
  named: (construct) =>
    function AjaxResponse(...args) {
      return construct(this, new.target, args);
    },
});
export { CallableResponse as AjaxResponse, type AjaxResponse as ResponseClass };

export class RequestFailure extends Error {
  override name = 'AjaxError';
  status: number;
  responseType: XMLHttpRequestResponseType;
  response: any;

  constructor(
    message: string,
    public xhr: XMLHttpRequest,
    public request: AjaxRequest,
  ) {
    super();
    // Assigned, so that it is enumerable and survives `JSON.stringify`.
    this.message = message;
    this.status = xhr.status;
    this.responseType = xhr.responseType;
    try {
      this.response = bodyOf(xhr);
    } catch {
      this.response = xhr.responseText;
    }
  }
}

/** A request failed, was aborted, or was answered with a status of 400 or more. */
export interface AjaxError extends RequestFailure {}
export const AjaxError: {
  /** @deprecated Use an error class of your own. */
  new (message: string, xhr: XMLHttpRequest, request: AjaxRequest): AjaxError;
} = /* @__PURE__ */ callable(RequestFailure, {
  named: (construct) =>
    function AjaxError(...args) {
      return construct(this, new.target, args);
    },
});

class RequestTimeout extends RequestFailure {
  override name = 'AjaxTimeoutError';

  constructor(xhr: XMLHttpRequest, request: AjaxRequest) {
    super('ajax timeout', xhr, request);
  }
}

/** A request took longer than its `timeout`. */
export interface AjaxTimeoutError extends AjaxError {}
export const AjaxTimeoutError: {
  /** @deprecated Use an error class of your own. */
  new (xhr: XMLHttpRequest, request: AjaxRequest): AjaxTimeoutError;
} = /* @__PURE__ */ callable(RequestTimeout, {
  named: (construct) =>
    function AjaxTimeoutError(...args) {
      return construct(this, new.target, args);
    },
});
