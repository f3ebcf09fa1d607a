import type { Frame } from '@weirx/core/engine';
import { background, readingInterrupts, urlOfScript } from '../host.js';
import { isRead, originalOf } from './source-maps.js';

const inBackground = /* @__PURE__ */ background();
/** While a text is being drafted: the sites in it whose maps have yet to be read. */
let unread: Site[] | null = null;

/** A line of the user's, which reads as `file:line`. Its source map is looked for only then, since most are never shown. */
export class Site {
  private _text: string | undefined;

  /** `_bundled` says that weirx has come through a bundler, and so perhaps has this line. */
  constructor(
    private readonly _frame: Frame,
    private readonly _bundled: boolean,
  ) {
    if (readingInterrupts() && !planned.has(_frame.file)) {
      planned.add(_frame.file);
      inBackground(() => String(this), 0);
    }
  }

  /** As the stack has it. */
  get compiled(): string {
    const { file, line, column } = this._frame;
    return `${file}:${line}:${column}`;
  }

  toString(): string {
    if (this._text !== undefined) return this._text;
    const { file, line, column } = this._frame;
    const url = this._urlIfCompiled();
    if (url && unread && !isRead(url)) {
      unread.push(this);
      return this.compiled;
    }
    const original = url ? originalOf({ url, line, column }) : undefined;
    return (this._text = `${readable(original?.url ?? file)}:${original?.line ?? line}`);
  }

  /** A page's plain JavaScript that no tool has touched is not asked for again, which its policy might forbid. */
  private _urlIfCompiled(): string | undefined {
    const { file } = this._frame;
    return this._bundled || !/^https?:[^?]*\.m?js(\?|$)/.test(file) ? urlOfScript(file) : undefined;
  }
}

/** The scripts whose maps are read ahead, so that few drafts need mending. */
const planned = new Set<string>();

/**
 * Runs `write`, which puts sites into words in the midst of a pipeline. Where reading a map would interrupt that, the
 * result is a draft with the compiled lines, and `mend` is called from a later task with a function that corrects them.
 */
export function draft<T>(
  write: () => T,
  mend: (draft: T, correct: (text: string) => string) => void,
): { written: T; isFinal: boolean } {
  const sites: Site[] = [];
  unread = readingInterrupts() ? sites : null;
  try {
    const written = write();
    const correct = (text: string): string =>
      sites
        // One column's digits may be the start of another's.
        .sort((a, b) => b.compiled.length - a.compiled.length)
        .reduce((mended, site) => mended.split(site.compiled).join(String(site)), text);
    if (sites.length > 0) inBackground(() => mend(written, correct), 0);
    return { written, isFinal: sites.length === 0 };
  } finally {
    unread = null;
  }
}

function readable(file: string): string {
  // Code that was run by `eval` and has no `sourceURL` is shown together with the line that ran it.
  if (file.startsWith('eval at ')) return '<eval>';
  if (!file.startsWith('file://')) return file.replace(/\?[^/]*$/, '');
  return decodeURIComponent(new URL(file).pathname).replace(/^\/(?=[A-Z]:)/i, '');
}
