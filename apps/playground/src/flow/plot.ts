import { axisTicks } from '../axis-ticks.js';
import { svg } from '../elements.js';
import { plotted, type Sample } from './queue-model.js';

const margin = { left: 44, right: 16, top: 12, bottom: 26 };

/** Plots the depth of both queues against time. */
export function drawPlot(samples: Sample[], width: number): SVGElement {
  const height = Math.min(380, Math.max(240, width * 0.5));
  const start = samples[0].time;
  const deepest = Math.max(100, ...samples.map(({ unbounded }) => unbounded.depth * 1.1));
  const xOf = (time: number): number =>
    margin.left + ((time - start) / plotted) * (width - margin.left - margin.right);
  const yOf = (depth: number): number =>
    height - margin.bottom - (depth / deepest) * (height - margin.top - margin.bottom);

  const depths = axisTicks(deepest, 6).flatMap((depth) => [
    svg('path', { class: 'grid', d: `M${margin.left} ${yOf(depth)}H${width - margin.right}` }),
    svg('text', { class: 'depth', x: margin.left - 8, y: yOf(depth) }, String(depth)),
  ]);
  const times = axisTicks(plotted, 4)
    .map((offset) => Math.ceil(start / 5000) * 5000 + offset)
    .filter((time) => time <= start + plotted)
    .map((time) => svg('text', { x: xOf(time), y: height - 6 }, `${time / 1000} s`));
  const curves = (['unbounded', 'bounded'] as const).map((name) => {
    const points = samples.map((sample) => [xOf(sample.time), yOf(sample[name].depth)]);
    const [cx, cy] = points.at(-1)!;
    const d = `M${points.join('L')}`;
    return svg(
      'g',
      { class: name },
      svg('path', { class: 'area', d: `${d}V${yOf(0)}H${margin.left}Z` }),
      svg('path', { class: 'curve', d }),
      svg('circle', { cx, cy, r: 4.5 }),
    );
  });
  return svg(
    'svg',
    { width, height, role: 'img', 'aria-label': 'The depth of both queues over the last 20 seconds' },
    ...depths,
    ...times,
    ...curves,
  );
}
