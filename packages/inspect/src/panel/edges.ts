import { svg } from './elements.js';
import type { Row } from './pipelines.js';

/** Of a row's first line, in which its node is. In a narrow panel a row has a second. */
export const lineHeight = 42;
const column = 24;
/** Deeper branches share the last column, so that they leave room for their names. */
const deepest = 8;

/** How far from the left a row's node is. */
export const nodeX = ({ depth }: Row): number => 18 + Math.min(depth, deepest) * column;

/** The graph's lines and nodes. A line is dashed where a pause holds its values back. */
export function drawEdges(rows: readonly Row[], rowHeight: number): SVGElement[] {
  const heights = new Map(rows.map((row, index) => [row, index * rowHeight + lineHeight / 2]));
  const lines: SVGElement[] = [];
  const nodes: SVGElement[] = [];
  for (const [row, y] of heights) {
    const { stage, into } = row;
    const state = stage.ended ? 'ended' : stage.paused ? 'paused' : 'flowing';
    const x = nodeX(row);
    if (into) lines.push(svg('path', { class: state, d: pathOf(x, y, nodeX(into), heights.get(into)!) }));
    nodes.push(
      into
        ? svg('circle', { class: state, cx: x, cy: y, r: 5 })
        : svg('rect', { class: state, x: x - 5, y: y - 5, width: 10, height: 10, rx: 2 }),
    );
  }
  return [...lines, ...nodes];
}

/** A branch runs down between two columns, where it meets no node of the branches below it. */
function pathOf(x: number, y: number, toX: number, toY: number): string {
  if (x === toX) return `M${x} ${y}V${toY}`;
  const between = toX + column / 2;
  const bend = lineHeight / 2;
  return `M${x} ${y}Q${between} ${y + bend / 2} ${between} ${y + bend}V${toY - bend}Q${between} ${toY - bend / 2} ${toX} ${toY}`;
}
