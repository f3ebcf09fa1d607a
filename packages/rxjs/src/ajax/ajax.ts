import * as core from '@weirx/core';
import { AjaxError, AjaxResponse, type AjaxResponseType, AjaxTimeoutError } from '../declared/ajax.js';
import type { Observable } from '../declared/observable.js';
import { type AjaxConfig, type AjaxDirection, type AjaxRequest, requestOf } from './request.js';

type Headers = Record<string, string>;

export interface AjaxCreationMethod {
  <T>(config: AjaxConfig): Observable<AjaxResponse<T>>;
  <T>(url: string): Observable<AjaxResponse<T>>;
  get<T>(url: string, headers?: Headers): Observable<AjaxResponse<T>>;
  post<T>(url: string, body?: any, headers?: Headers): Observable<AjaxResponse<T>>;
  put<T>(url: string, body?: any, headers?: Headers): Observable<AjaxResponse<T>>;
  patch<T>(url: string, body?: any, headers?: Headers): Observable<AjaxResponse<T>>;
  delete<T>(url: string, headers?: Headers): Observable<AjaxResponse<T>>;
  /** Emits the body alone. */
  getJSON<T>(url: string, headers?: Headers): Observable<T>;
}

function request(target: string | AjaxConfig): Observable<AjaxResponse<any>> {
  return new core.Observable((subscriber) => {
    const sent = requestOf(typeof target === 'string' ? { url: target } : target);
    const xhr = sent.createXHR ? sent.createXHR() : new XMLHttpRequest();
    relay(xhr, sent, subscriber);
    send(xhr, sent);
    return () => {
      if (xhr.readyState !== 4) xhr.abort();
    };
  });
}

function relay(
  xhr: XMLHttpRequest,
  sent: AjaxConfig & AjaxRequest,
  subscriber: core.Subscriber<AjaxResponse<unknown>>,
): void {
  const { progressSubscriber: progress } = sent;
  const on = (
    target: XMLHttpRequestEventTarget,
    type: string,
    listener: (event: ProgressEvent) => void,
  ): void => target.addEventListener(type, listener as () => void);
  const snapshot = (direction: AjaxDirection, event: ProgressEvent): AjaxResponse<unknown> =>
    new AjaxResponse(event, xhr, sent, `${direction}_${event.type}` as AjaxResponseType);
  const fail = (error: AjaxError, event?: ProgressEvent): void => {
    progress?.error?.(event ?? error);
    subscriber.error(error);
  };

  on(xhr, 'timeout', () => fail(new AjaxTimeoutError(xhr, sent)));
  on(xhr, 'abort', () => fail(new AjaxError('aborted', xhr, sent)));
  for (const type of ['loadstart', 'progress', 'load']) {
    // Listening to `upload` at all makes a browser send a preflight request.
    if (sent.includeUploadProgress)
      on(xhr.upload, type, (event) => subscriber.next(snapshot('upload', event)));
    if (type === 'load') break;
    if (progress) on(xhr.upload, type, (event) => progress.next?.(event));
    if (sent.includeDownloadProgress) on(xhr, type, (event) => subscriber.next(snapshot('download', event)));
  }
  on(xhr, 'error', (event) => fail(new AjaxError('ajax error', xhr, sent), event));
  on(xhr, 'load', (event) => {
    const { status } = xhr;
    if (!(status < 400))
      return fail(new AjaxError(status ? `ajax error ${status}` : 'ajax error', xhr, sent), event);
    progress?.complete?.();
    let response: AjaxResponse<unknown>;
    try {
      response = snapshot('download', event);
    } catch (error) {
      return subscriber.error(error);
    }
    subscriber.next(response);
    subscriber.complete();
  });
}

function send(xhr: XMLHttpRequest, sent: AjaxRequest): void {
  const { method, url, async, user, password, body } = sent;
  if (user) xhr.open(method, url, async, user, password);
  else xhr.open(method, url, async);
  // A synchronous request refuses these two.
  if (async) {
    xhr.timeout = sent.timeout;
    xhr.responseType = sent.responseType;
  }
  if ('withCredentials' in xhr) xhr.withCredentials = sent.withCredentials;
  for (const [name, value] of Object.entries(sent.headers)) xhr.setRequestHeader(name, value);
  if (body) xhr.send(body);
  else xhr.send();
}

/** Sends an `XMLHttpRequest` for each subscriber, and aborts it if the subscriber leaves. */
export const ajax: AjaxCreationMethod = /* @__PURE__ */ Object.assign(
  (target: string | AjaxConfig) => request(target),
  {
    get: (url: string, headers?: Headers) => request({ method: 'GET', url, headers }),
    post: (url: string, body?: unknown, headers?: Headers) => request({ method: 'POST', url, body, headers }),
    put: (url: string, body?: unknown, headers?: Headers) => request({ method: 'PUT', url, body, headers }),
    patch: (url: string, body?: unknown, headers?: Headers) =>
      request({ method: 'PATCH', url, body, headers }),
    delete: (url: string, headers?: Headers) => request({ method: 'DELETE', url, headers }),
    getJSON: (url: string, headers?: Headers) =>
      request({ method: 'GET', url, headers }).pipe(core.map(({ response }) => response)),
  },
);
