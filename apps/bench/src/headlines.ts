// The README's figures, which are copied from the cells of docs/performance.md: means and byte counts, since those
// hold from run to run.
import { markdownTable } from './cells.js';
import { figuresIn } from './manual.js';

/** The cell of a part's table, in the row whose title starts with `row`. */
function cellIn(page: string, part: string, row: string, column: string): string {
  const [head, ...rows] = figuresIn(page, part)
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) => line.split('|').map((cell) => cell.replaceAll('**', '').trim()));
  const cell = rows.find(([, title]) => title.startsWith(row))?.[head.indexOf(column)];
  if (!cell) throw new Error(`The table "${part}" has nothing for "${row}" under "${column}".`);
  return cell;
}

export function headlines(page: string): string {
  const libraries = ['weirx', '`@weirx/rxjs`', 'RxJS'];
  const speeds = (host: string): string[] => [
    ...libraries.slice(0, 2).map((name) => cellIn(page, 'applications', 'geometric mean', name + host)),
    '1×',
  ];
  return markdownTable([
    ['Measure', 'weirx', 'The drop-in', 'RxJS'],
    ['Speed in Node', ...speeds('')],
    ['Speed in Chromium', ...speeds(' in Chromium')],
    ['Bytes of a live subscription', ...libraries.map((name) => cellIn(page, 'memory', name, 'Bytes'))],
    [
      'Gzipped bytes of ten common imports',
      ...libraries.map((name) => cellIn(page, 'size', '`Subject`', name)),
    ],
  ]);
}
