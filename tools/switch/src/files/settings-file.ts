import {
  type Document,
  isMap,
  isScalar,
  isSeq,
  type Pair,
  parseDocument,
  type ParsedNode,
  stringify,
  type YAMLMap,
} from 'yaml';
import { Refusal } from '../refusal.js';
import { TextFile } from './text-file.js';

export type KeyPath = readonly string[];
type Entry = Pair<ParsedNode, ParsedNode>;
type Table = YAMLMap<ParsedNode, ParsedNode> & ParsedNode;
type Parsed = { text: string; document: Document.Parsed; data: unknown };

/**
 * A JSON or YAML file. An edit replaces only the characters that it must, in the style of those around them, and removing
 * what was inserted gives the same bytes again. One parser serves, since JSON is YAML with braces.
 */
export class SettingsFile extends TextFile {
  private readonly isJson = this.path.endsWith('.json');
  private parsed?: Parsed;

  get(path: KeyPath): any {
    return path.reduce((table: any, key) => table?.[key], this.parse().data);
  }

  /** A value as it is spelled. */
  sourceOf(path: KeyPath): string | undefined {
    const range = this.entryAt(path)?.value?.range;
    return range && this.source.slice(range[0], range[1]);
  }

  /** How this file spells a string. */
  spell(value: string): string {
    if (this.isJson) return JSON.stringify(value);
    const singleQuote = !this.source.includes('"');
    return stringify([value], {
      collectionStyle: 'flow',
      flowCollectionPadding: false,
      lineWidth: 0,
      singleQuote,
    })
      .trim()
      .slice(1, -1);
  }

  replace(path: KeyPath, source: string): void {
    const [start, end] = this.entryAt(path)!.value!.range;
    this.splice(start, end, source);
  }

  /** Adds a key before `nextKey`, or else last. With no source, its value is an empty table. */
  insert(path: KeyPath, source?: string, nextKey?: string): void {
    const parent = path.slice(0, -1);
    const table = this.tableAt(parent);
    const key = this.spell(path.at(-1)!);
    if (table?.flow) this.insertInBraces(table, key, source ?? '{}', nextKey);
    else this.insertLine(parent, source ? `${key}: ${source}` : `${key}:`, nextKey);
  }

  remove(path: KeyPath): void {
    const table = this.tableAt(path.slice(0, -1))!;
    const entry = this.entryAt(path)!;
    const index = table.items.indexOf(entry);
    const [previous, next] = [table.items[index - 1], table.items[index + 1]];

    if (!table.flow) this.removeLines(startOf(entry), endOf(entry));
    else if (next) this.splice(startOf(entry), startOf(next), '');
    else if (previous) this.splice(endOf(previous), endOf(entry), '');
    else this.splice(table.range[0], table.range[1], '{}');
  }

  /** Adds a string at the start of a list. */
  insertItem(path: KeyPath, item: string): void {
    const list = this.entryAt(path)!.value;
    if (!isSeq(list)) throw new Refusal(`${this.path}: ${path.join('.')} must be a plain list.`);
    const [start] = list.range;
    if (list.flow) this.splice(start + 1, start + 1, this.spell(item) + (list.items.length > 0 ? ', ' : ''));
    else this.splice(start, start, `- ${this.spell(item)}${this.lineEnd}${this.indentAt(start)}`);
  }

  /** Takes a string out of a list, if it is there. */
  removeItem(path: KeyPath, item: string): void {
    const list = this.entryAt(path)?.value;
    if (!isSeq(list)) return;
    const index = list.items.findIndex((each) => isScalar(each) && each.value === item);
    if (index < 0) return;
    const [start, end] = list.items[index].range;
    if (list.flow) this.splice(start, end + /^(, ?)?/.exec(this.source.slice(end))![0].length, '');
    else this.removeLines(start, end);
  }

  private insertInBraces(table: Table, key: string, value: string, nextKey?: string): void {
    const model = table.items.at(-1) ?? this.tableAt([])!.items[0];
    const colon = this.isJson && model && this.source.slice(model.key.range[1], model.value!.range[0]);
    const entry = key + (colon && !colon.includes('\n') ? colon : ': ') + value;

    if (table.items.length === 0) {
      const outer = this.lineEnd + this.indentAt(table.range[0]);
      const hasLines = this.isJson && this.source.trim().includes('\n');
      this.splice(
        table.range[0],
        table.range[1],
        hasLines ? `{${outer}${this.indent}${entry}${outer}}` : `{${entry}}`,
      );
      return;
    }
    const gap = /(\r?\n)?[ \t]*$/.exec(this.source.slice(table.range[0], startOf(model)))![0];
    const next = entryOf(table, nextKey);
    if (next) this.splice(startOf(next), startOf(next), `${entry},${gap}`);
    else this.splice(endOf(model), endOf(model), `,${gap}${entry}`);
  }

  private insertLine(parent: KeyPath, line: string, nextKey?: string): void {
    const table = this.tableAt(parent);
    const owner = this.entryAt(parent);
    const entries = table?.items ?? [];
    const next = table && entryOf(table, nextKey);
    // After the entry before it, so that a comment stays with the key below it.
    const previous = next ? entries[entries.indexOf(next) - 1] : entries.at(-1);
    const after = previous ? endOf(previous) : (owner?.key.range[1] ?? this.source.length);
    let indent = owner ? this.indentAt(startOf(owner)) + this.indent : '';
    if (table) indent = this.indentAt(startOf(entries[0]));

    if (next && !previous && !owner) {
      this.splice(startOf(next), startOf(next), line + this.lineEnd + indent);
    } else if (this.source === '') {
      this.text = line + this.lineEnd;
    } else {
      const at = this.endOfLine(after);
      this.splice(at, at, this.lineEnd + indent + line);
    }
  }

  private removeLines(start: number, end: number): void {
    const [lineStart, lineEnd] = [this.source.lastIndexOf('\n', start) + 1, this.endOfLine(end)];
    if (lineStart === 0) this.splice(0, lineEnd + this.lineEnd.length, '');
    else this.splice(this.endOfLine(lineStart), lineEnd, '');
  }

  /** Where the line ends that holds the character before `offset`. */
  private endOfLine(offset: number): number {
    const lineFeed = this.source.indexOf('\n', offset - 1);
    if (lineFeed < 0) return this.source.length;
    return this.source[lineFeed - 1] === '\r' ? lineFeed - 1 : lineFeed;
  }

  private indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.source.slice(this.source.lastIndexOf('\n', offset) + 1))![0];
  }

  private tableAt(path: KeyPath): Table | undefined {
    const node = path.length > 0 ? this.entryAt(path)?.value : this.parse().document.contents;
    if (isMap(node)) return node as Table;
    if (!node || (isScalar(node) && node.source === '')) return undefined;
    throw new Refusal(
      `${this.path}: ${path.join('.') || 'the file'} must be a plain table of keys and values.`,
    );
  }

  private entryAt(path: KeyPath): Entry | undefined {
    const table = path.length > 0 ? this.tableAt(path.slice(0, -1)) : undefined;
    return table && entryOf(table, path.at(-1));
  }

  private get source(): string {
    return this.text ?? '';
  }

  private splice(start: number, end: number, text: string): void {
    this.text = this.source.slice(0, start) + text + this.source.slice(end);
  }

  private parse(): Parsed {
    const text = this.source;
    if (this.parsed?.text === text) return this.parsed;
    try {
      // JSON may end its lines with a carriage return alone, which this parser would take for part of a value.
      const document = parseDocument(this.isJson ? text.replaceAll('\r', ' ') : text, {
        uniqueKeys: !this.isJson,
      });
      const json = this.isJson && this.text !== null ? JSON.parse(text) : undefined;
      if (document.errors.length > 0) throw document.errors[0];
      return (this.parsed = { text, document, data: json ?? document.toJS() });
    } catch (error) {
      throw new Refusal(
        `${this.path} is not valid ${this.isJson ? 'JSON' : 'YAML'}: ${(error as Error).message}`,
      );
    }
  }
}

/** Of two entries with one key, JSON takes the last. */
function entryOf(table: Table, key: string | undefined): Entry | undefined {
  return table.items.findLast((entry) => isScalar(entry.key) && String(entry.key.value) === key) as Entry;
}

function startOf(entry: Entry): number {
  return entry.key.range[0];
}

function endOf({ key, value }: Entry): number {
  return (value ?? key).range[1];
}
