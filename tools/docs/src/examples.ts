import { marked } from 'marked';
import type { Page } from './pages.js';

export interface Example {
  page: string;
  /** The page's line on which the code starts. */
  line: number;
  code: string;
  /** What its `// →` comments say that it prints, each with its line on the page. */
  output: { line: number; text: string }[];
}

/** The `ts` blocks of a page, those inside lists and quotes too. */
export function examplesOf({ path, text }: Page): Example[] {
  const blocks: string[] = [];
  void marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type === 'code' && /^(ts|typescript)\b/.test(token.lang ?? '')) blocks.push(token.text);
  });
  // The parser keeps no positions.
  const fences = text
    .split('\n')
    .flatMap((line, index) => (/^[\s>]*(```+|~~~+) *(ts|typescript)\b/.test(line) ? [index + 1] : []));
  if (fences.length !== blocks.length) throw new Error(`${path}: a ts fence opens inside another block`);

  return blocks.map((code, index) => {
    const line = fences[index] + 1;
    const output = code.split('\n').flatMap((source, offset) => {
      const comment = /\/\/ →(?: (.*))?$/.exec(source);
      return comment ? [{ line: line + offset, text: (comment[1] ?? '').trimEnd() }] : [];
    });
    return { page: path, line, code, output };
  });
}

/** The first difference between what an example printed and what it shows. One that shows nothing may print anything. */
export function outputFault({ page, output }: Example, stdout: string): string | undefined {
  if (output.length === 0) return undefined;
  const printed = stdout === '' ? [] : stdout.replace(/\n$/, '').split('\n');
  for (let index = 0; index < Math.max(output.length, printed.length); index++) {
    const [shown, actual] = [output[index]?.text, printed[index]?.trimEnd()];
    if (shown === actual) continue;
    const { line } = output[index] ?? output.at(-1);
    return `${page}:${line}: shows ${quoted(shown)} but prints ${quoted(actual)}. All it printed:\n${stdout}`;
  }
  return undefined;
}

function quoted(line: string | undefined): string {
  return line === undefined ? 'nothing more' : JSON.stringify(line);
}
