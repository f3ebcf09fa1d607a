import { cpus } from 'node:os';
import type { Browser } from 'playwright-core';
import { applicationWorkloads, asyncWorkloads } from './applications.js';
import { chart } from './chart.js';
import * as costs from './costs.js';
import type { Entrant } from './field.js';
import { jobFigures } from './jobs/tables.js';
import { chromiumLane, launchChromium } from './lanes/chromium.js';
import { nodeLane } from './lanes/node.js';
import { writeChart, writeFigures } from './manual.js';
import { operatorWorkloads } from './operator-workloads.js';
import { type Part, readOptions } from './options.js';
import { run, type Table } from './race.js';
import { remoteFigures } from './remote/tables.js';
import { leadOverRxjs, leadTable, markdownTable, peersAhead, times, timeTable } from './report.js';
import { stateFigures } from './state/tables.js';

const options = readOptions();
const inNode = options.entrants.filter(({ host }) => host === 'Node');
let browser: Promise<Browser> | undefined;

function race(suite: object, entrants: Entrant[], warm: boolean, usualRounds: number): Promise<Table> {
  return run({
    names: options.names.filter((name) => name in suite),
    entrants,
    warm,
    rounds: options.rounds ?? usualRounds,
    openLane: async (entrant) =>
      entrant.host === 'Node'
        ? nodeLane(entrant, options.clock)
        : chromiumLane(entrant, await (browser ??= launchChromium())),
  });
}

async function applications(): Promise<string> {
  const table = await race(applicationWorkloads, options.entrants, true, 5);
  if (options.write) writeChart(chart(table));
  return options.entrants.some(({ id }) => id === 'rxjs')
    ? leadTable(table, options.entrants)
    : timeTable(table, options.entrants);
}

async function asyncWork(): Promise<string> {
  // The JIT has nothing to compile in these, and the drop-in in Chromium would make the table too wide.
  const entrants = options.entrants.filter(({ id }) => !['weirx-no-jit', 'drop-in-chromium'].includes(id));
  return timeTable(await race(asyncWorkloads, entrants, true, 5), entrants);
}

async function operators(warm: boolean): Promise<string> {
  const table = await race(operatorWorkloads, inNode, warm, 3);
  const leads = inNode.flatMap((entrant) => {
    const lead = entrant.own && leadOverRxjs(table, entrant);
    return lead ? `${entrant.title} ${times(lead)}` : [];
  });
  const means = leads.length > 0 ? [`Times as fast as RxJS, as a geometric mean: ${leads.join(', ')}`] : [];
  const notes = [...means, ...peersAhead(table, inNode)].map((note) => `- ${note}.`);
  return `${timeTable(table, inNode)}\n\n${notes.join('\n')}`.trim();
}

const parts: Record<Part, [title: string, measure: () => Promise<string> | string]> = {
  applications: ['Applications', applications],
  async: ['Asynchronous work', asyncWork],
  jobs: ['A pool of jobs', () => jobFigures(options.rounds ?? 3, options.clock)],
  state: ['State', () => stateFigures(options.rounds ?? 3, options.clock)],
  remote: ['Across threads and sockets', () => remoteFigures(options.rounds ?? 3, options.clock)],
  warm: ['Operators, in a warm process', () => operators(true)],
  fresh: ['Operators, in a fresh process', () => operators(false)],
  inspector: ['Under the inspector', () => markdownTable(costs.inspector(options.rounds ?? 3))],
  load: ['Loading the drop-in', () => markdownTable(costs.load(options.rounds ?? 3))],
  memory: ['A live subscription through three operators', () => markdownTable(costs.memory())],
  growth: ['Ten times the work', () => markdownTable(costs.growth(options.rounds ?? 3))],
  size: ['Bytes bundled, minified and gzipped', async () => markdownTable(await costs.size())],
};

try {
  for (const part of options.parts) {
    const [title, measure] = parts[part];
    const figures = await measure();
    console.log(`## ${title}\n\n${figures}\n`);
    if (options.write) writeFigures(part, figures);
  }
  const hosts = [
    `Node ${process.versions.node}`,
    ...(browser ? [`Chromium ${(await browser).version()}`] : []),
  ];
  const machine = `Measured with ${hosts.join(' and ')}, on ${cpus().length} cores of ${cpus()[0].model.trim()}.`;
  console.log(machine);
  if (options.write && browser) writeFigures('machine', machine);
} finally {
  await (await browser)?.close();
}
