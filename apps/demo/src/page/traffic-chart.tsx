import { useValue } from '@weirx/react';
import { effect } from '@weirx/state';
import type { ReactNode } from 'react';
import uPlot from 'uplot';
import type { Span } from '../dashboard/views.js';
import { formatCount, formatMinute } from '../format.js';
import { chart, span } from './model.js';

const spans: [Span, string][] = [
  ['hour', 'Hour'],
  ['day', 'Day'],
  ['all', 'All'],
];

export function TrafficChart(): ReactNode {
  const chosen = useValue(span);
  const { minutesPerColumn = 1, requests = [], errors = [] } = useValue(chart) ?? {};
  const column = minutesPerColumn === 1 ? 'minute' : `${formatCount(minutesPerColumn)} minutes`;
  const peaks = `At most ${Math.max(0, ...requests)} requests and ${Math.max(0, ...errors)} server errors per ${column}`;
  return (
    <section className="card wide" aria-label="Traffic">
      <div className="heading">
        <h2>Requests per {column}</h2>
        {spans.map(([value, label]) => (
          <button key={value} aria-pressed={value === chosen} onClick={() => span.set(value)}>
            {label}
          </button>
        ))}
      </div>
      <div className="chart" role="img" aria-label={peaks} ref={draw} />
    </section>
  );
}

/** uPlot owns what is inside `element`, so the state goes to it directly, and not through React. */
function draw(element: HTMLDivElement): () => void {
  const plot = new uPlot(options, [[], [], []], element);
  const resizing = new ResizeObserver(() =>
    plot.setSize({ width: element.clientWidth, height: options.height }),
  );
  resizing.observe(element);
  const drawing = effect(() => {
    const { starts = [], requests = [], errors = [] } = chart.value ?? {};
    plot.setData([starts, requests, errors]);
  });
  return () => {
    drawing.unsubscribe();
    resizing.disconnect();
    plot.destroy();
  };
}

const colour = (name: string) => (): string => getComputedStyle(document.body).getPropertyValue(name);

const bars = (label: string, fill: string): uPlot.Series => ({
  label,
  fill: colour(fill),
  width: 0,
  points: { show: false },
  paths: uPlot.paths.bars!({ size: [0.8, Infinity], radius: 0.15 }),
  // With the pointer elsewhere, the legend shows the latest column.
  value: (plot, count, series) => formatCount(count ?? plot.data[series].at(-1) ?? 0),
});

const axis: uPlot.Axis = { stroke: colour('--quiet'), font: '12px system-ui', ticks: { show: false } };

const options: uPlot.Options = {
  width: 0,
  height: 200,
  ms: 1,
  tzDate: (time) => uPlot.tzDate(new Date(time), 'Etc/UTC'),
  cursor: { y: false, points: { show: false }, drag: { x: false } },
  scales: {
    // Half a column to spare at each end, or the outer bars would be cut.
    x: {
      range: ({ data: [starts] }, min, max) => [
        min - (starts[1] - starts[0]) / 2,
        max + (starts[1] - starts[0]) / 2,
      ],
    },
    y: { range: (_, __, max) => [0, Math.max(5, max * 1.05)] },
  },
  axes: [
    { ...axis, grid: { show: false }, size: 28, space: 70, values: (_, times) => times.map(tickOf) },
    {
      ...axis,
      grid: { stroke: colour('--line'), width: 1 },
      size: 48,
      values: (_, counts) => counts.map(compact),
    },
  ],
  series: [
    {
      label: 'UTC',
      value: ({ data: [starts] }, time) => (starts.length > 0 ? formatMinute(time ?? starts.at(-1)) : ''),
    },
    bars('Requests', '--requests'),
    bars('Server errors', '--bad'),
  ],
};

const compact = new Intl.NumberFormat('en-US', { notation: 'compact' }).format;

/** The time of day, or the date at midnight. */
function tickOf(time: number): string {
  const [date, clock] = formatMinute(time).split(' ');
  return clock === '00:00' ? date : clock;
}
