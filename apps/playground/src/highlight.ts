import { html } from './elements.js';

// An expression and not a parser, since half-typed code needs colours too.
const tokens =
  /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<string>'.*?'|".*?"|`[^]*?`)|(?<keyword>\b(?:const|let|for|of(?= )|if|else|while|return|throw|new|function|yield|async|await)\b|=>)|(?<number>\b(?:\d[\d_.]*|Infinity|true|false)\b)|(?<call>[\w$]+(?=\())/g;

/** Code as coloured spans and text. */
export function highlight(code: string): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let end = 0;
  for (const { 0: text, index, groups } of code.matchAll(tokens)) {
    const kind = Object.keys(groups!).find((name) => groups![name] !== undefined)!;
    parts.push(code.slice(end, index), html('span', { class: kind }, text));
    end = index + text.length;
  }
  return [...parts, code.slice(end)];
}
