import { cpus } from 'node:os';
import type { Browser } from 'playwright-core';
import { applicationWorkloads, asyncWorkloads } from './applications.js';
import { markdownTable, times } from './cells.js';
import { chart } from './chart.js';
import * as costs from './costs.js';
import type { Entrant } from './field.js';
import { headlines } from './headlines.js';
import { jobFigures } from './jobs/tables.js';
import { chromiumLane, launchChromium } from './lanes/chromium.js';
import { nodeLane } from './lanes/node.js';
import { readPage, writeChart, writeFigures } from './manual.js';
import { operatorWorkloads } from './operator-workloads.js';
import { type Part, readOptions } from './options.js';
import { run, type Table } from './race.js';
import { remoteFigures } from './remote/tables.js';
import { leadOverRxjs, leadTable, peersAhead, timeTable } from './report.js';
import { Rounds } from './rounds.js';
import { stateFigures } from './state/tables.js';

const options = readOptions();
const inNode = options.entrants.filter(({ host }) => host === 'Node');
let browser: Promise<Browser> | undefined;

function race(suite: object, entrants: Entrant[], warm: boolean, rounds: Rounds): Promise<Table> {
  return run({
    names: options.names.filter((name) => name in suite),
    entrants,
    warm,
    rounds,
    openLane: async (entrant) =>
      entrant.host === 'Node'
        ? nodeLane(entrant, options.clock)
        : chromiumLane(entrant, await (browser ??= launchChromium())),
  });
}

async function applications(rounds: Rounds): Promise<string> {
  const table = await race(applicationWorkloads, options.entrants, true, rounds);
  if (options.write) writeChart(chart(table));
  return options.entrants.some(({ id }) => id === 'rxjs')
    ? leadTable(table, options.entrants)
    : timeTable(table, options.entrants);
}

async function asyncWork(rounds: Rounds): Promise<string> {
  // The JIT has nothing to compile in these, and the drop-in in Chromium would make the table too wide.
  const entrants = options.entrants.filter(({ id }) => !['weirx-no-jit', 'drop-in-chromium'].includes(id));
  return timeTable(await race(asyncWorkloads, entrants, true, rounds), entrants);
}

async function operators(warm: boolean, rounds: Rounds): Promise<string> {
  // A fresh process is there to show the libraries' own designs, so it is spared the variants and the baselines.
  const libraries = ['weirx', 'rxjs', 'most', 'wonka', 'xstream'];
  const entrants = warm ? inNode : inNode.filter(({ contender }) => libraries.includes(contender));
  const table = await race(operatorWorkloads, entrants, warm, rounds);
  const leads = entrants.flatMap((entrant) => {
    const lead = entrant.own && leadOverRxjs(table, entrant);
    return lead ? `${entrant.title} ${times(lead)}` : [];
  });
  const means = leads.length > 0 ? [`Times as fast as RxJS, as a geometric mean: ${leads.join(', ')}`] : [];
  const notes = [...means, ...peersAhead(table, entrants)].map((note) => `- ${note}.`);
  return `${timeTable(table, entrants)}\n\n${notes.join('\n')}`.trim();
}

/** `seconds` is a part's share of a whole run, which its rounds fill. */
const parts: Record<Part, [title: string, seconds: number, measure: (rounds: Rounds) => Promise<string>]> = {
  size: ['Bytes bundled, minified and gzipped', 0, async () => markdownTable(await costs.size())],
  memory: ['A live subscription through three operators', 0, async () => markdownTable(costs.memory())],
  load: ['Loading the drop-in', 6, async (rounds) => markdownTable(await costs.load(rounds))],
  applications: ['Applications', 145, applications],
  async: ['Asynchronous work', 70, asyncWork],
  jobs: ['A pool of jobs', 60, (rounds) => jobFigures(rounds, options.clock)],
  state: ['State', 30, (rounds) => stateFigures(rounds, options.clock)],
  remote: ['Across threads and sockets', 50, (rounds) => remoteFigures(rounds, options.clock)],
  warm: ['Operators, in a warm process', 140, (rounds) => operators(true, rounds)],
  fresh: ['Operators, in a fresh process', 100, (rounds) => operators(false, rounds)],
  inspector: ['Under the inspector', 60, async (rounds) => markdownTable(await costs.inspector(rounds))],
  growth: ['Ten times the work', 45, async (rounds) => markdownTable(await costs.growth(rounds))],
};

async function machine(): Promise<string> {
  const hosts = [
    `Node ${process.versions.node}`,
    ...(browser ? [`Chromium ${(await browser).version()}`] : []),
  ];
  return `Measured with ${hosts.join(' and ')}, on ${cpus().length} cores of ${cpus()[0].model.trim()}.`;
}

async function write(part: Part, figures: string): Promise<void> {
  const page = 'docs/performance.md';
  writeFigures(page, part, figures);
  if (part === 'applications') writeFigures(page, 'machine', await machine());
  writeFigures('README.md', 'headlines', headlines(readPage(page)));
}

try {
  for (const part of options.parts) {
    const [title, seconds, measure] = parts[part];
    const rounds = new Rounds(options.rounds ? { rounds: options.rounds } : { seconds });
    const tables = await measure(rounds);
    const figures = rounds.count > 0 ? `${tables}\n\nRounds: ${rounds.count}.` : tables;
    console.log(`## ${title}\n\n${figures}\n`);
    if (options.write) await write(part, figures);
  }
  console.log(await machine());
} finally {
  await (await browser)?.close();
}
