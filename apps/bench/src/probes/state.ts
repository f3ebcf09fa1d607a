// The microseconds that one write takes, in a process that has run every graph: state.js GRAPH|store LIBRARY wall|cpu
import { graphLap, graphs, signalLibraries } from '../state/graphs.js';
import { actions, storeLap, stores } from '../state/stores.js';
import { cpuTime } from '../cpu-time.js';
import { settledTime } from '../settled-time.js';

const [workload, library, clock] = process.argv.slice(2);

const signals = signalLibraries[library];
if (signals) for (const graph of Object.values(graphs)) graphLap(graph, signals)();
const [lap, writes] =
  workload === 'store'
    ? [storeLap(stores[library]), actions]
    : [graphLap(graphs[workload], signals), graphs[workload].writes];
gc!();
console.log(
  JSON.stringify((1000 * (await settledTime(lap, clock === 'cpu' ? cpuTime : undefined))) / writes),
);
