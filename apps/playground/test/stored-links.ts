/** A link as version 1 wrote it. Someone has kept it, so it must never be edited. */
export const versionOne =
  '#v=1&panel=marbles&speed=25&sketch=eyJzb3VyY2VzIjpbeyJtYXJibGVzIjoiLTEtMi3DqXwiLCJob3QiOmZhbHNlfSx7Im1hcmJsZXMiOiItLXgiLCJob3QiOnRydWV9XSwiY29kZSI6ImEucGlwZShtYXAoKHYpID0-IHYgKyBcIuKck1wiKSkifQ';

export const versionTwo =
  '#v=2&panel=inspect&fault=leak&speed=70&sketch=eyJzb3VyY2VzIjpbXSwiY29kZSI6Im9mKDEpIn0';
