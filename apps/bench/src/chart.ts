import { times } from './cells.js';
import type { Table } from './race.js';
import { ratio } from './report.js';
import { workloads } from './workloads.js';

const series = [
  { label: 'weirx in Node', colour: '#0b7285', id: 'weirx', base: 'rxjs' },
  { label: 'without the JIT', colour: '#66c7d4', id: 'weirx-no-jit', base: 'rxjs' },
  { label: 'in Chromium', colour: '#f08c00', id: 'weirx-chromium', base: 'rxjs-chromium' },
];
const [left, top, width, bar, rowHeight] = [330, 74, 840, 11, 48];

/** Bars of speed as a multiple of RxJS's, on a logarithmic scale. */
export function chart(table: Table): string {
  const rows = [...table].filter(([, row]) => ratio(row, 'rxjs', 'weirx'));
  const height = top + rows.length * rowHeight + 24;
  const x = (speed: number): number => Math.round(left + 90 * (1 + Math.log2(speed)));
  const text = (atX: number, atY: number, content: string, anchor = 'start'): string =>
    `<text x="${atX}" y="${atY}" text-anchor="${anchor}">${content.replaceAll('`', '')}</text>`;

  const grid = [1, 2, 4, 8, 16].flatMap((speed) => [
    `<path d="M${x(speed)} ${top - 8}V${height - 28}" stroke="${speed === 1 ? '#495057' : '#e9ecef'}"/>`,
    text(x(speed), height - 12, speed === 1 ? 'RxJS' : `${speed}×`, 'middle'),
  ]);
  const legend = series.flatMap(({ label, colour }, index) => {
    const atX = left + 130 * index;
    return [
      `<rect x="${atX}" y="38" width="${bar}" height="${bar}" fill="${colour}"/>`,
      text(atX + 16, 48, label),
    ];
  });
  const bars = rows.flatMap(([name, row], index) => [
    text(left - 12, top + index * rowHeight + 22, workloads[name].title, 'end'),
    ...series.flatMap(({ colour, id, base }, position) => {
      const speed = ratio(row, base, id) ?? 0;
      const [end, y] = [Math.max(left + 1, x(speed)), top + index * rowHeight + position * (bar + 1)];
      if (speed === 0) return [];
      return [
        `<rect x="${left}" y="${y}" width="${end - left}" height="${bar}" fill="${colour}"/>`,
        text(end + 4, y + 10, times(speed)),
      ];
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#212529">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<text x="${left}" y="24" font-size="15" font-weight="bold">Speed in a warm process, as a multiple of RxJS 7.8.2's</text>`,
    ...grid,
    ...legend,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
