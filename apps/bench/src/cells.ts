// How figures are printed. One that is derived from others is derived from them as printed, so a reader can check it.
import { median, spread } from './statistics.js';

export function markdownTable([head, ...rows]: string[][]): string {
  return [head, head.map((_, column) => (column ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** A ratio, rounded as it is printed. */
export const rounded = (ratio: number): number => Number(ratio.toPrecision(ratio < 10 ? 2 : 3));
export const times = (ratio: number | undefined): string => (ratio ? `${rounded(ratio)}×` : '');

const typical = (rounds: number[]): number => Number(median(rounds).toPrecision(3));

/** The median of the rounds. */
export const amount = (rounds: number[], unit = ''): string =>
  `${typical(rounds).toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`.trim();

export const plusOrMinus = (rounds: number[]): string =>
  rounds.length > 1 ? ` ±${Math.round(spread(rounds) * 100)}%` : '';

/** The median of ratios whose terms are not printed. */
export const multiple = (ratios: number[]): string => times(median(ratios)) + plusOrMinus(ratios);

/** One printed `amount` over another, with the spread of that ratio from round to round. */
export const quotient = (over: number[], under: number[]): string =>
  times(typical(over) / typical(under)) + plusOrMinus(over.map((value, round) => value / under[round]));

/** A row for each title: its amount, and that as a multiple of the first row's. */
export function besideTheFirst(titles: string[], rounds: (index: number) => number[], unit = ''): string[][] {
  return titles.map((title, index) => [
    title,
    amount(rounds(index), unit),
    index === 0 ? '1×' : quotient(rounds(index), rounds(0)),
  ]);
}

export const bytes = (count: number): string => Math.round(count).toLocaleString('en');
