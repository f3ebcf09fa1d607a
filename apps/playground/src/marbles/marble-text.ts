import { onComplete, onError, onNext, parseMarbles, toMarbles } from '@weirx/testing';
import type { Marble } from './sketch.js';

const timing = { groups: 'instant' } as const;
const kinds = { N: 'next', E: 'error', C: 'complete' } as const;
const longestText = 400;

/** Reads the marbles of the source at position `source`, or throws an error to show beside them. */
export function readMarbles(text: string, source: number): Marble[] {
  if (text.length > longestText) throw new Error(`At most ${longestText} characters can be drawn`);
  if (text.includes('^'))
    throw new Error(`Time starts at the left, so leave out the "^" at column ${text.indexOf('^') + 1}`);
  let records;
  try {
    records = parseMarbles(text, timing);
  } catch (error) {
    const [reason] = (error as Error).message.replace('parseMarbles: ', '').split('\n');
    throw new Error(reason[0].toUpperCase() + reason.slice(1));
  }
  const end = records.findIndex(({ kind }) => kind !== 'N');
  if (end >= 0 && end < records.length - 1) {
    throw new Error(
      `Nothing can follow the end at column ${Array.from(text).findIndex((symbol) => '|#'.includes(symbol)) + 1}`,
    );
  }

  // Colours go by name and not by position, so a marble keeps its own when it is dragged past another.
  const names = [...new Set(records.flatMap((record) => (record.kind === 'N' ? record.value : [])))].sort();
  return records.map((record) => {
    const label = record.kind === 'N' ? record.value : record.kind === 'E' ? 'error' : '';
    return {
      time: record.time,
      kind: kinds[record.kind],
      label,
      tint: source * 5 + Math.max(0, names.indexOf(label)),
    };
  });
}

export function writeMarbles(script: Marble[]): string {
  const records = script.map(({ time, kind, label }) =>
    kind === 'next' ? onNext(time, label) : kind === 'error' ? onError(time, label) : onComplete(time),
  );
  const values = Object.fromEntries(
    script.filter(({ kind }) => kind === 'next').map(({ label }) => [label, label]),
  );
  return toMarbles(records, { ...timing, values }).marbles;
}

/** Moves a marble as near to `time` as it can go: no value passes the end. Gives its new position too. */
export function moveMarble(
  script: Marble[],
  index: number,
  time: number,
): { script: Marble[]; index: number } {
  const others = script.toSpliced(index, 1);
  const last = others.at(-1);
  const isValue = script[index].kind === 'next';
  const earliest = isValue ? 0 : (last?.time ?? 0);
  const latest = last && last.kind !== 'next' ? last.time : Infinity;
  const moved = { ...script[index], time: Math.min(Math.max(Math.round(time), earliest), latest) };
  const isEnd = ({ kind }: Marble): number => Number(kind !== 'next');
  const sorted = script.with(index, moved).sort((a, b) => a.time - b.time || isEnd(a) - isEnd(b));
  return { script: sorted, index: sorted.indexOf(moved) };
}
