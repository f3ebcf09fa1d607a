import type { PartialObserver } from '../types.js';

export type AjaxDirection = 'upload' | 'download';

type QueryValue = string | number | boolean | string[] | number[] | boolean[];

/** A request as it was sent. */
export interface AjaxRequest {
  url: string;
  body?: any;
  method: string;
  async: boolean;
  headers: Readonly<Record<string, any>>;
  timeout: number;
  user?: string;
  password?: string;
  crossDomain: boolean;
  withCredentials: boolean;
  responseType: XMLHttpRequestResponseType;
}

/** A request to send. By default it is a `GET` whose response is read as JSON. */
export interface AjaxConfig extends Partial<AjaxRequest> {
  url: string;
  /** @deprecated Leave it out: the browser knows. */
  crossDomain?: boolean;
  /** The cookie whose value is sent in the header `xsrfHeaderName`. */
  xsrfCookieName?: string;
  xsrfHeaderName?: string;
  createXHR?: () => XMLHttpRequest;
  /** @deprecated Use `includeUploadProgress`. */
  progressSubscriber?: PartialObserver<ProgressEvent>;
  /** Emits a response for each download event, and not only the last. */
  includeDownloadProgress?: boolean;
  /** Emits a response for each upload event. */
  includeUploadProgress?: boolean;
  /** Joins the query of `url`, and wins over it. */
  queryParams?: string | URLSearchParams | Record<string, QueryValue> | [string, QueryValue][];
}

export function requestOf(given: AjaxConfig): AjaxConfig & AjaxRequest {
  const {
    body,
    headers: givenHeaders,
    ...config
  } = {
    async: true,
    crossDomain: false,
    withCredentials: false,
    method: 'GET',
    timeout: 0,
    responseType: 'json' as const,
    ...given,
  };
  if (!config.url) throw new TypeError('url is required');
  const { queryParams } = config;
  const url = queryParams ? withQuery(config.url, new URLSearchParams(queryParams as string)) : config.url;
  const headers = Object.fromEntries(
    Object.entries(givenHeaders ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  );
  // Across origins this header would cost a preflight request.
  if (!config.crossDomain && !('x-requested-with' in headers)) headers['x-requested-with'] = 'XMLHttpRequest';
  const { xsrfCookieName, xsrfHeaderName } = config;
  if ((config.withCredentials || !config.crossDomain) && xsrfCookieName && xsrfHeaderName) {
    const token = cookie(xsrfCookieName);
    if (token) headers[xsrfHeaderName] = token;
  }
  return { ...config, url, headers, body: serialize(body, headers) };
}

function withQuery(url: string, params: URLSearchParams): string {
  const [path, query, ...surplus] = url.split('?');
  if (surplus.length > 0) throw new TypeError('invalid url');
  if (query === undefined) return `${path}?${params}`;
  const merged = new URLSearchParams(query);
  params.forEach((value, name) => merged.set(name, value));
  return `${path}?${merged}`;
}

function cookie(name: string): string | undefined {
  const pairs = document?.cookie.split(/;\s*/) ?? [];
  return pairs.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1);
}

const sendableTags = ['ArrayBuffer', 'File', 'Blob'];
const sendableClasses = ['FormData', 'URLSearchParams', 'ReadableStream'] as const;

/** Leaves alone what `XMLHttpRequest` can send, and makes JSON of any other object. */
function serialize(body: any, headers: Record<string, unknown>): unknown {
  if (!body || typeof body === 'string') return body;
  if (sendableTags.includes(Object.prototype.toString.call(body).slice(8, -1))) return body;
  if (sendableClasses.some((name) => globalThis[name] && body instanceof globalThis[name])) return body;
  if (ArrayBuffer.isView(body)) return body.buffer;
  if (typeof body !== 'object') throw new TypeError('Unknown body type');
  headers['content-type'] ??= 'application/json;charset=utf-8';
  return JSON.stringify(body);
}
