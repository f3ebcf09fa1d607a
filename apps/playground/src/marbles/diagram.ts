import { axisTicks } from '../axis-ticks.js';
import { html, svg } from '../elements.js';
import { highlight } from '../highlight.js';
import { marbleSize, placeValues } from './lane-layout.js';
import { type Lane, type Marble, type Outcome, type Row, sourceNames } from './sketch.js';
import { listValues } from './value-list.js';

const margin = { left: 20, right: 36 };
const tints = 6;

/** Maps times from 0 to `end` on to a drawing `width` pixels wide. */
export class TimeScale {
  readonly pixelsPerMs: number;

  constructor(
    readonly end: number,
    readonly width: number,
  ) {
    this.pixelsPerMs = (width - margin.left - margin.right) / end;
  }

  readonly xOf = (time: number): number => margin.left + time * this.pixelsPerMs;
}

/** The last time that the diagram must show, rounded up so that small edits leave the scale alone. */
export function timeSpan(scripts: Marble[][], { sources, stages, cutAt }: Outcome): number {
  const lanes = [...sources, ...stages].flatMap((row) => row.lanes);
  const ends = lanes.map((lane) => lane.cancelled ?? lane.marbles.at(-1)?.time ?? lane.start);
  const last = Math.max(20, cutAt ?? 0, ...ends, ...scripts.map((script) => script.at(-1)?.time ?? 0));
  return Math.ceil(last / 5) * 5;
}

export function drawDiagram(scripts: Marble[][], outcome: Outcome, scale: TimeScale): Node[] {
  const sources = scripts.map((script, index) => {
    const name = sourceNames[index];
    const { lanes = [], omitted = 0 } = outcome.sources[index] ?? {};
    // One subscription from start to end would only repeat the source.
    const plain = lanes.length === 1 && lanes[0].start === 0 && lanes[0].cancelled === undefined;
    const row = drawRow({ label: name, inner: false, lanes: plain ? [] : lanes, omitted }, 'source', scale);
    row.firstChild!.after(
      ...drawLane({ start: 0, marbles: script, omitted: 0 }, `Source ${name}`, scale, index),
    );
    return row;
  });
  const stages = outcome.stages.map((row) => drawRow(row, row.inner ? 'inner' : 'outer', scale));
  return [drawAxis(scale), ...sources, ...stages];
}

const ticksOf = ({ end, width }: TimeScale): number[] => axisTicks(end, width / 55);

function drawAxis(scale: TimeScale): SVGElement {
  const labels = ticksOf(scale).map((time) =>
    svg('text', { x: scale.xOf(time), y: 12 }, time === 0 ? '0 ms' : String(time)),
  );
  return svg('svg', { class: 'axis', width: scale.width, height: 18, 'aria-hidden': 'true' }, ...labels);
}

function drawRow({ label, lanes, omitted, isState }: Row, kind: string, scale: TimeScale): HTMLElement {
  const count = lanes.length + omitted;
  const title = html('h3', {}, html('code', { title: label }, ...highlight(label)));
  const remarks = [
    count > 1 ? `${count} ${isState ? 'states' : 'subscriptions'}` : isState && 'state',
    omitted > 0 && `${lanes.length} shown`,
    isState && lanes.every(({ marbles }) => marbles.length === 0) && 'never read, so never computed',
  ].filter(Boolean);
  if (remarks.length > 0) title.append(html('small', {}, remarks.join(', ')));
  return html(
    'div',
    { class: `row ${kind}` },
    title,
    ...lanes.flatMap((lane) => drawLane(lane, label, scale)),
  );
}

/** A line and the list of its values. With `source`, the lane is that source's own, and its marbles can be moved. */
function drawLane(lane: Lane, name: string, scale: TimeScale, source?: number): Element[] {
  const { xOf, width } = scale;
  const { placed, hidden } = placeValues(lane.marbles, xOf, width - 12);
  const y = 18;
  const levelHeight = marbleSize - 2;
  const lowest = y + Math.max(0, ...placed.map(({ level }) => level)) * levelHeight;
  const height = lowest + y;
  const last = lane.marbles.at(-1);
  const ending = last?.kind === 'next' ? undefined : last;
  const endTime = ending?.time ?? lane.cancelled;
  const [left, right] = [xOf(lane.start), endTime === undefined ? width - 6 : xOf(endTime)];
  const handle = (marble: Marble, index: number): Record<string, string | number> =>
    source === undefined
      ? {}
      : {
          tabindex: 0,
          role: 'slider',
          'data-source': source,
          'data-index': index,
          'aria-label': `${nameOf(marble)} of ${sourceNames[source]}`,
          'aria-valuenow': marble.time,
          'aria-valuemax': scale.end,
          'aria-valuetext': `at ${marble.time} ms`,
        };

  const shapes = [
    ...ticksOf(scale).map((time) => svg('path', { class: 'grid', d: `M${xOf(time)} 0v${height}` })),
    svg('path', {
      class: 'line',
      d: `M${left} ${y}H${right}${endTime === undefined ? 'm-6 -5l6 5l-6 5' : ''}`,
    }),
    svg('circle', { class: 'start', cx: left, cy: y, r: 3 }),
  ];
  // An ending that a value would cover is drawn beside it.
  const clearance = ending?.kind === 'complete' ? 3 : 8;
  const endX = Math.max(
    right,
    ...placed.filter(({ level }) => level === 0).map(({ x, width }) => x + width / 2 + clearance),
  );
  if (ending) {
    const d = ending.kind === 'error' ? 'M-7 -7l14 14m0 -14l-14 14' : 'M0 -11v22';
    const attributes = { class: `ending ${ending.kind}`, transform: `translate(${endX} ${y})` };
    const grip = svg('rect', { x: -12, y: -16, width: 24, height: 32, rx: 6 });
    shapes.push(
      svg(
        'g',
        { ...attributes, ...handle(ending, lane.marbles.length - 1) },
        tooltip(ending),
        grip,
        svg('path', { d }),
      ),
    );
  } else if (endTime !== undefined)
    shapes.push(svg('path', { class: 'cancelled', d: `M${endX - 4} ${y + 9}l8 -18` }));

  const values = placed.map(({ marble, index, text, x, width: size, level }) =>
    svg(
      'g',
      {
        class: `marble tint-${marble.tint % tints}`,
        transform: `translate(${x} ${y + level * levelHeight})`,
        ...handle(marble, index),
      },
      tooltip(marble),
      svg('rect', { x: -size / 2, y: -marbleSize / 2, width: size, height: marbleSize, rx: marbleSize / 2 }),
      svg('text', {}, text),
    ),
  );
  // Before the ending, so that Tab goes through them in order of time.
  shapes.splice(endTime === undefined ? shapes.length : -1, 0, ...values);

  const editable = source !== undefined;
  const attributes = {
    class: editable ? 'lane editable' : 'lane',
    role: editable ? 'group' : 'img',
    width,
    height,
  };
  const line = svg('svg', { ...attributes, 'aria-label': `${name}: ${inWords(lane)}` }, ...shapes);
  return [line, listValues(lane, hidden + lane.omitted)];
}

function nameOf({ kind, label }: Marble): string {
  return kind === 'next' ? label : kind === 'complete' ? 'end' : label || 'error';
}

const timed = (marble: Marble): string => `${nameOf(marble)} at ${marble.time}`;
const tooltip = (marble: Marble): SVGElement => svg('title', {}, `${timed(marble)} ms`);

function inWords({ start, marbles, cancelled }: Lane): string {
  const events = marbles.map(timed);
  if (start > 0) events.unshift(`subscribed at ${start}`);
  if (cancelled !== undefined) events.push(`cancelled at ${cancelled}`);
  return events.join(', ') || 'nothing';
}
