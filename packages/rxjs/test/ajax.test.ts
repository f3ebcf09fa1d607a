import { describe, vi } from 'vitest';
import { raise, same } from './side-by-side.js';

/** Installs an `XMLHttpRequest` that logs what is done to it, and returns the requests as they are made. */
function mockXhr(log) {
  const requests = [];
  class Target {
    #listeners = [];
    addEventListener(type, listener) {
      this.#listeners.push([type, listener]);
    }
    emit(type) {
      for (const [each, listener] of this.#listeners)
        if (each === type) listener({ type, loaded: 1, total: 2 });
    }
    get heard() {
      return this.#listeners.map(([type]) => type).sort();
    }
  }
  class Xhr extends Target {
    upload = new Target();
    withCredentials = false;
    readyState = 0;
    constructor() {
      super();
      requests.push(this);
    }
    open(...args) {
      log('open', args);
    }
    setRequestHeader(...args) {
      log('header', args);
    }
    send(...args) {
      log(
        'send',
        args.map((body) => [String(body), body.constructor.name]),
        { ...this },
        this.heard,
        this.upload.heard,
      );
    }
    abort() {
      log('abort');
    }
    getAllResponseHeaders() {
      return this.status && 'a: 1\r\nb: x: y\r\n';
    }
    answer(fields, type = 'load') {
      Object.assign(this, { readyState: 4 }, fields).emit(type);
    }
  }
  vi.stubGlobal('XMLHttpRequest', Xhr);
  vi.stubGlobal('document', { cookie: 'other=1; token=a=b; xtoken=2' });
  return requests;
}

describe('what is sent', () => {
  const xsrf = { xsrfCookieName: 'token', xsrfHeaderName: 'X-Token' };
  const configs = {
    'the defaults': [{}, { url: '' }, { method: undefined, responseType: '' }],
    headers: [{ headers: { 'X-Requested-With': 'me', Accept: 1 } }, { crossDomain: true }],
    credentials: [{ user: 'u', password: 'p', withCredentials: true }, { password: 'p' }],
    'a synchronous request': [{ async: false, timeout: 5, responseType: 'text' }],
    xsrf: [
      xsrf,
      { ...xsrf, crossDomain: true },
      { ...xsrf, crossDomain: true, withCredentials: true },
      { ...xsrf, xsrfCookieName: 'none' },
    ],
    queries: ['/p', '/p?', '/p?a=0&c=3', '/p?a?b'].flatMap((url) =>
      [
        '?a=1 2',
        { a: [1, 2], b: true },
        [
          ['a', 1],
          ['a', 2],
        ],
        new URLSearchParams('b=é'),
        {},
      ].map((queryParams) => ({ url, queryParams })),
    ),
    bodies: [
      'text',
      '',
      0,
      7,
      true,
      null,
      { a: 1 },
      [1],
      new Uint8Array(2),
      new ArrayBuffer(1),
      new Blob([]),
      new FormData(),
      new URLSearchParams('a=1'),
      new ReadableStream(),
    ].map((body) => ({ method: 'POST', body })),
    'a content type of its own': [{ body: { a: 1 }, headers: { 'Content-Type': 'text/plain' } }],
    'a createXHR that throws': [{ createXHR: () => raise('none') }],
  };
  for (const [name, each] of Object.entries(configs)) {
    same(name, (rx, log) => {
      mockXhr(log);
      for (const config of each)
        rx.ajax({ url: '/p', ...config })
          .subscribe(log.observer())
          .unsubscribe();
    });
  }

  same('the request that a response names', (rx, log) => {
    const requests = mockXhr(log);
    rx.ajax({ url: '/p', queryParams: { a: 1 }, body: { b: 2 }, extra: 3 }).subscribe(({ request }) =>
      log(request),
    );
    requests[0].answer({ status: 200, response: null });
  });

  same('the shorthands', (rx, log) => {
    const requests = mockXhr(log);
    const streams = ['get', 'post', 'put', 'patch', 'delete', 'getJSON'].map((name) =>
      rx.ajax[name]('/p', { a: 1 }, { b: 2 }),
    );
    for (const stream of [...streams, rx.ajax('/p')]) {
      stream.subscribe(log.observer());
      requests.at(-1).answer({ status: 200, response: { ok: true } });
    }
  });
});

describe('what comes back', () => {
  const answers = {
    'a body': [{ status: 200, response: 'body' }],
    'only text': [{ status: 200, responseText: '{"a":1}' }],
    'text that is no JSON': [{ status: 200, responseText: '{' }],
    'a document': [{ status: 200, responseType: 'document', responseXML: 'xml' }],
    'no status': [{ status: 0, response: null }],
    'a redirect': [{ status: 399, response: null }],
    'a refusal': [{ status: 404, responseText: 'not JSON' }],
    'a network error': [{ status: 0, response: null }, 'error'],
    'a timeout': [{ status: 0, response: null }, 'timeout'],
    'an abort': [{ status: 0, response: null }, 'abort'],
  };
  for (const [name, answer] of Object.entries(answers)) {
    same(name, (rx, log) => {
      const requests = mockXhr(log);
      const options = {
        progressSubscriber: log.observer('progress'),
        includeUploadProgress: true,
        includeDownloadProgress: true,
      };
      const error = (reason) => {
        log(
          reason,
          reason instanceof rx.AjaxError,
          reason instanceof rx.AjaxTimeoutError,
          reason instanceof Error,
        );
        const { stack: _stack, ...fields } = reason;
        log(fields);
      };
      for (const config of [{}, options]) {
        rx.ajax({ url: '/p', ...config }).subscribe({ ...log.observer(), error });
        const xhr = Object.assign(requests.at(-1), { responseText: 'null' });
        for (const type of ['loadstart', 'progress', 'load']) xhr.upload.emit(type);
        for (const type of ['loadstart', 'progress']) xhr.emit(type);
        xhr.answer(...answer);
      }
    });
  }
});
