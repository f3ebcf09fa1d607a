// Puts figures into the manual, between `<!-- bench: NAME -->` and `<!-- /bench -->`.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

const root = new URL('../../../', import.meta.url);
const pages = ['README.md', 'docs/performance.md'];

export function withFigures(page: string, name: string, figures: string): string {
  const block = new RegExp(`(<!-- bench: ${name} -->)[^]*?(<!-- /bench -->)`);
  return page.replace(block, (_, start, end) => `${start}\n\n${figures}\n\n${end}`);
}

export function writeFigures(name: string, figures: string): void {
  for (const page of pages) {
    const file = new URL(page, root);
    writeFileSync(file, withFigures(readFileSync(file, 'utf8'), name, figures));
  }
  execFileSync('npx', ['oxfmt', ...pages], { cwd: root, shell: process.platform === 'win32' });
}

export function writeChart(svg: string): void {
  writeFileSync(new URL('docs/images/speed.svg', root), svg);
}
