import { diffLines } from 'diff';
import type { Outcome } from './outcome.js';
import { vendorFolder } from './specs.js';

/** What changed, and what to run next. */
export function report({ root, files, tarballs, notes, install }: Outcome, verb: string): string {
  const tarballLines = [
    ...tarballs.removed.map((name) => `- ${name}`),
    ...tarballs.added.map((name) => `+ ${name}`),
  ];
  const changes = files.map((file) => section(file.name + fateOf(file), changedLines(file)));
  if (tarballLines.length > 0) changes.push(section(`${vendorFolder}/`, tarballLines));

  const heading =
    changes.length > 0 ? `${verb}: ${root}` : `Nothing to change: ${root} has this build of weirx.`;
  const folder = /^[\w./:\\-]+$/.test(root) ? root : `"${root}"`;
  return [heading, ...changes, ...notes, section('Next, run:', [`cd ${folder}`, install])].join('\n\n');
}

function fateOf({ before, after }: Outcome['files'][number]): string {
  if (before === null) return ' (new)';
  return after === null ? ' (deleted)' : '';
}

function changedLines({ name, before, after }: Outcome['files'][number]): string[] {
  if (/lock|shrinkwrap/.test(name.split('/').at(-1)!))
    return ['its entries for rxjs and weirx give way to what the project now asks for'];
  // A line that only gained or lost its comma has not changed.
  const bare = (text: string | null): string => `${text ?? ''}\n`.replace(/,?\r?\n/g, '\n');
  return diffLines(bare(before), bare(after))
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) => value.match(/.+/g)?.map((line) => `${added ? '+' : '-'} ${line}`) ?? []);
}

function section(heading: string, lines: string[]): string {
  return [heading, ...lines.map((line) => `  ${line}`)].join('\n');
}
