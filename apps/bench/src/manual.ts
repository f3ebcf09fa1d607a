// The figures of a page stand between `<!-- bench: NAME -->` and `<!-- /bench -->`.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

const root = new URL('../../../', import.meta.url);

function blockIn(page: string, name: string): RegExpExecArray {
  const block = new RegExp(`(?<=<!-- bench: ${name} -->)[^]*?(?=<!-- /bench -->)`).exec(page);
  if (!block) throw new Error(`The page has no place for the figures of "${name}".`);
  return block;
}

export const figuresIn = (page: string, name: string): string => blockIn(page, name)[0].trim();

export function withFigures(page: string, name: string, figures: string): string {
  const { index, 0: old } = blockIn(page, name);
  return `${page.slice(0, index)}\n\n${figures}\n\n${page.slice(index + old.length)}`;
}

export const readPage = (path: string): string => readFileSync(new URL(path, root), 'utf8');

export function writeFigures(path: string, name: string, figures: string): void {
  writeFileSync(new URL(path, root), withFigures(readPage(path), name, figures));
  execFileSync('npx', ['oxfmt', path], { cwd: root, shell: process.platform === 'win32' });
}

export function writeChart(svg: string): void {
  writeFileSync(new URL('docs/images/speed.svg', root), svg);
}
