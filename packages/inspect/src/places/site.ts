import type { Frame } from '@weirx/core/engine';
import { urlOfScript } from '../host.js';
import { originalOf } from './source-maps.js';

/** A line of the user's, which reads as `file:line`. Its source map is looked for only then, since most are never shown. */
export class Site {
  private _text: string | undefined;

  /** `_bundled` says that weirx has come through a bundler, and so perhaps has this line. */
  constructor(
    private readonly _frame: Frame,
    private readonly _bundled: boolean,
  ) {}

  toString(): string {
    return (this._text ??= this._find());
  }

  private _find(): string {
    const { file, line, column } = this._frame;
    const url = urlOfScript(file);
    const original = url && this._mayBeCompiled(url) ? originalOf({ url, line, column }) : undefined;
    return original ? `${readable(original.url)}:${original.line}` : `${readable(file)}:${line}`;
  }

  /** A page's plain JavaScript that no tool has touched is not asked for again, which its policy might forbid. */
  private _mayBeCompiled(url: string): boolean {
    return this._bundled || !/^https?:[^?]*\.m?js(\?|$)/.test(url);
  }
}

function readable(file: string): string {
  // Code that was run by `eval` and has no `sourceURL` is shown together with the line that ran it.
  if (file.startsWith('eval at ')) return '<eval>';
  if (!file.startsWith('file://')) return file.replace(/\?[^/]*$/, '');
  return decodeURIComponent(new URL(file).pathname).replace(/^\/(?=[A-Z]:)/i, '');
}
