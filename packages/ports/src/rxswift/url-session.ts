import { fromFetch } from '@weirx/core';
import { expected } from '@weirx/core/engine';
import { Observable } from './observable.js';

export interface URLRequest {
  url: string | URL;
  httpMethod?: string;
  httpBody?: string | Uint8Array;
  allHTTPHeaderFields?: Record<string, string>;
}

export function URLRequest(labels: URLRequest): URLRequest {
  checkRequest('URLRequest', labels);
  return { ...labels };
}

function checkRequest(name: string, request: URLRequest | undefined): void {
  const url = request?.url;
  if (typeof url !== 'string' && !(url instanceof URL))
    throw expected(name, "the request's url", 'a string or a URL', url);
}

/** A response whose status is not in the 200s. */
export class RxCocoaURLError extends Error {
  override name = 'RxCocoaURLError';

  constructor(
    name: string,
    readonly response: Response,
    readonly data: Uint8Array,
  ) {
    super(`${name}: the request failed with status ${response.status}`);
  }
}

interface Answer {
  response: Response;
  data: Uint8Array;
}

/** Reading the body is part of the subscription, so disposal aborts that too. */
function send(name: string, labels: { request: URLRequest }): Observable<Answer> {
  checkRequest(name, labels?.request);
  const { url, httpMethod: method, httpBody, allHTTPHeaderFields: headers } = labels.request;
  const selector = async (response: Response): Promise<Answer> => ({
    response,
    data: new Uint8Array(await response.arrayBuffer()),
  });
  return new Observable(fromFetch(url, { method, headers, body: httpBody as RequestInit['body'], selector }));
}

function bodyOf(name: string, labels: { request: URLRequest }): Observable<Uint8Array> {
  return send(name, labels).map(({ response, data }) => {
    if (response.status < 200 || response.status > 299) throw new RxCocoaURLError(name, response, data);
    return data;
  });
}

/** Each of these makes a request for each subscriber, and aborts it on disposal. */
const rx = {
  response: (labels: { request: URLRequest }): Observable<Answer> => send('response', labels),
  data: (labels: { request: URLRequest }): Observable<Uint8Array> => bodyOf('data', labels),
  json: (labels: { request: URLRequest } | { url: string | URL }): Observable<unknown> =>
    bodyOf('json', labels && 'url' in labels ? { request: labels } : labels).map((data): unknown =>
      JSON.parse(new TextDecoder().decode(data)),
    ),
};

export const URLSession = { shared: { rx } } as const;
