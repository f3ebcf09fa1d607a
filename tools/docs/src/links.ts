import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import Slugger from 'github-slugger';
import { marked, type Token } from 'marked';
import { type Page, readPage, root } from './pages.js';

/** The links of a page that lead to no file of the repository, or to no heading in it. */
export function brokenLinks(page: Page): string[] {
  const broken: string[] = [];
  void marked.walkTokens(marked.lexer(page.text), (token) => {
    if ((token.type !== 'link' && token.type !== 'image') || /^[a-z]+:/.test(token.href)) return;
    const [file, anchor] = decodeURI(token.href).split('#');
    const path = posix.join(posix.dirname(page.path), file);
    const found =
      existsSync(join(root, path)) &&
      (!anchor || (file && !file.endsWith('.md')) || anchorsOf(file ? readPage(path) : page).has(anchor));
    if (!found) broken.push(`${page.path}: ${token.href}`);
  });
  return broken;
}

const anchorsByText = new Map<string, Set<string>>();

function anchorsOf({ text }: Page): Set<string> {
  if (!anchorsByText.has(text)) {
    const slugger = new Slugger();
    const headings = marked.lexer(text).filter((token) => token.type === 'heading');
    anchorsByText.set(text, new Set(headings.map((heading) => slugger.slug(plainText(heading)))));
  }
  return anchorsByText.get(text)!;
}

function plainText(token: Token): string {
  if ('tokens' in token && token.tokens) return token.tokens.map(plainText).join('');
  return 'text' in token ? token.text : '';
}
