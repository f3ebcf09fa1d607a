import { isAbsolute, posix } from 'node:path';
import type { Edit } from './edits.js';
import type { Folder } from './files/folder.js';
import type { Kind } from './publishing.js';
import { Refusal } from './refusal.js';
import { vendorFolder } from './specs.js';

/** What a switch did, kept beside the tarballs so that any clone of the project can undo it. */
export interface Journal {
  manager: string;
  /** What the project's owner said that it is. */
  kind?: Kind;
  edits: Edit[];
}

export const journalName = `${vendorFolder}/undo.json`;
/** Format 2 added `kind`, and the edits that add an item to a list or a file to the vendor folder. */
const format = 2;
const readableFormats = [1, format];

export function readJournal(folder: Folder): Journal | undefined {
  const file = folder.settings(journalName);
  if (file.text === null) return undefined;
  const journal = file.get([]);
  if (
    !readableFormats.includes(journal?.format) ||
    !Array.isArray(journal.edits) ||
    !journal.edits.every(isEdit)
  ) {
    throw new Refusal(
      `${file.path} is damaged, or a later version of weirx wrote it. Restore it, or delete it.`,
    );
  }
  return journal;
}

export function writeJournal(folder: Folder, { manager, kind, edits }: Journal): void {
  const about = "What weirx's `npm run switch` changed in this project. `--undo` reads it.";
  const file = folder.settings(journalName);
  const journal = { about, format, manager, kind, edits };
  // A formatter may have been over it.
  if (JSON.stringify(file.get([])) !== JSON.stringify(journal))
    file.text = `${JSON.stringify(journal, null, 2)}\n`;
}

function isEdit(edit: Edit | null): boolean {
  const file = edit?.file;
  if (typeof file !== 'string' || isAbsolute(file) || !Array.isArray(edit!.path)) return false;
  return edit!.vendored ? posix.dirname(file) === vendorFolder : /\.(json|ya?ml)$/.test(file);
}
