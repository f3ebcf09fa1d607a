import type {
  SharedSnapshot,
  Snapshot,
  SnapshotEntry,
  StageSnapshot,
  SubscriptionSnapshot,
} from '../types.js';
import { detailsOf, idleStage, isSourceless } from './entries.js';
import { formatCount, formatTime } from './figures.js';

type Pipeline = SubscriptionSnapshot | SharedSnapshot;

/** One line, and those that are indented under it. */
interface Line {
  label: string;
  state: string;
  age: string;
  site: string;
  under: Line[];
}

/** Draws each pipeline under its consumer, from its source on. One that starts at a shared stream goes under that. */
export function reportOf({ subscriptions, shared }: Snapshot): string {
  const pipelines: Pipeline[] = [...shared, ...subscriptions];
  if (pipelines.length === 0) return 'No subscription is open.';
  const labels = new Map(shared.map(({ id, name }, index) => [id, `${name} #${index + 1}`]));
  const drawn = new Set<Pipeline>();
  const startOf = ({ stage }: Pipeline): string | null => chainOf(stage)[0].shared;

  const stageLine = (stage: StageSnapshot): Line => {
    const others = stage.inputs.slice(isChained(stage) ? 1 : 0);
    const under = [
      ...others.map((input) => branch('input', input)),
      ...stage.inners.map((inner) => branch('inner', inner)),
    ];
    const line = lineOf(stage, stage.name, stateOf(stage), under);
    if (stage.shared === null) return line;
    const origin = `from ${labels.get(stage.shared)}`;
    // The sharing operator has its line already, at the head of its own tree.
    const { name, site } = shared.find(({ id }) => id === stage.shared)!;
    const isSharing = stage.name === name && stage.site === site;
    return isSharing ? { ...line, label: origin, site: '' } : { ...line, label: `${stage.name} ${origin}` };
  };

  const branch = (role: string, last: StageSnapshot): Line => {
    const lines = chainOf(last).map(stageLine);
    if (lines.length === 1) return { ...lines[0], label: counted(`${role} ${lines[0].label}`, last) };
    return { label: counted(role, last), state: '', age: '', site: '', under: lines };
  };

  const pipelineLine = (pipeline: Pipeline): Line => {
    drawn.add(pipeline);
    const stages =
      'subscribers' in pipeline && isSourceless(pipeline) ? [] : chainOf(pipeline.stage).map(stageLine);
    const label = counted(labels.get(pipeline.id) ?? pipeline.name, pipeline);
    if (!('subscribers' in pipeline)) {
      const { queued, credit } = pipeline;
      const state = [...figures({ queued }), ...detailsOf({ ...idleStage(pipeline), credit })];
      return lineOf(pipeline, label, state.join(', '), stages);
    }
    const count = pipeline.subscribers.reduce((total, subscriber) => total + subscriber.count, 0);
    const listeners = pipelines.filter((each) => !drawn.has(each) && startOf(each) === pipeline.id);
    const state = `${formatCount(count)} subscriber${count === 1 ? '' : 's'}`;
    return lineOf(pipeline, label, state, [...stages, ...listeners.map(pipelineLine)]);
  };

  const trees = pipelines.filter((pipeline) => startOf(pipeline) === null).map(pipelineLine);
  // Shared streams that feed each other in a ring have no first.
  for (const pipeline of pipelines) if (!drawn.has(pipeline)) trees.push(pipelineLine(pipeline));
  return trees.map(draw).join('\n\n');
}

/** Whether its first input is drawn before it. The several members of a `zip` or a `merge` go under it instead. */
function isChained({ inputs }: StageSnapshot): boolean {
  return inputs.length > 0 && inputs[0].role === 'source';
}

function chainOf(last: StageSnapshot): StageSnapshot[] {
  const chain = [last];
  while (isChained(chain[0])) chain.unshift(chain[0].inputs[0]);
  return chain;
}

function lineOf({ age, site }: SnapshotEntry, label: string, state: string, under: Line[]): Line {
  return { label, state, age: formatTime(age), site: site ?? '', under };
}

function counted(label: string, { count }: SnapshotEntry): string {
  return count === 1 ? label : `${label} ×${formatCount(count)}`;
}

function stateOf(stage: StageSnapshot): string {
  const { queued, running, promises, timers, pausedBy } = stage;
  const parts = stage.in === null ? [] : [`in ${formatCount(stage.in)}`];
  parts.push(
    `out ${formatCount(stage.out)}`,
    ...figures({ queued, running, promises: running > 0 ? 0 : promises, timers }),
    ...detailsOf(stage),
  );
  if (stage.paused) parts.push(pausedBy ? `paused by ${pausedBy.name}` : 'paused');
  if (stage.ended) parts.push('ended');
  return parts.join(', ');
}

function figures(named: Record<string, number>): string[] {
  return Object.entries(named).flatMap(([name, figure]) =>
    figure > 0 ? `${name} ${formatCount(figure)}` : [],
  );
}

/** The place comes last, where a long path moves nothing else. */
function draw(tree: Line): string {
  const rows: string[][] = [];
  const add = ({ label, state, age, site, under }: Line, lead: string, indent: string): void => {
    rows.push([lead + label, state, age, site]);
    under.forEach((line, index) => {
      const isLast = index === under.length - 1;
      add(line, indent + (isLast ? '└─ ' : '├─ '), indent + (isLast ? '   ' : '│  '));
    });
  };
  add(tree, '', '');
  const widths = [0, 1, 2].map((column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  return rows
    .map(([label, state, age, site]) =>
      `${label.padEnd(widths[0])}  ${state.padEnd(widths[1])}  ${age.padStart(widths[2])}  ${site}`.trimEnd(),
    )
    .join('\n');
}
