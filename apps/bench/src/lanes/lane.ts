import { warmUp } from '../warm-up.js';
import { type Contender, type Input, inputFor, type WorkloadName } from '../workloads.js';

/** With pretenuring, one collection at an unlucky moment makes RxJS ten times slower for the rest of the process. */
export const v8Flags: string[] = ['--expose-gc', '--no-allocation-site-pretenuring'];

export interface Lap {
  ms: number;
  checksum: number;
}

/** One contender in a process or a page of its own, which runs a workload once each time that it is asked. */
export interface Lane {
  /** The workloads that it can do. */
  repertoire(): Promise<WorkloadName[]>;
  /** Says whether there was a library to warm up. */
  warmUp(): Promise<boolean>;
  prepare(name: WorkloadName): Promise<void>;
  lap(): Promise<Lap>;
}

/** A lane, seen from the process that runs the race. */
export interface RemoteLane extends Lane {
  close(): Promise<void>;
}

export interface Host {
  now(): number;
  collectGarbage(): void;
  openLog: Input['openLog'];
}

/** The lane's own side. It runs in Node and in a browser. */
export function laneOf({ rehearse, runs }: Contender, host: Host): Lane {
  let name: WorkloadName;
  let input: Input;
  return {
    repertoire: async () => Object.keys(runs) as WorkloadName[],
    async warmUp() {
      if (rehearse) await warmUp(rehearse);
      return rehearse !== undefined;
    },
    async prepare(workload) {
      name = workload;
      input = inputFor(name, host.openLog);
      host.collectGarbage();
    },
    async lap() {
      const start = host.now();
      const checksum = await runs[name]!(input);
      const ms = host.now() - start;
      // Lets the timers of a library that cleans up later run, outside the measurement.
      await new Promise((resolve) => setTimeout(resolve));
      return { ms, checksum };
    },
  };
}

/** Makes a `RemoteLane` of a way to call its methods. */
export function remote(
  call: (method: keyof Lane, argument?: WorkloadName) => Promise<any>,
  close: () => Promise<void>,
): RemoteLane {
  return {
    repertoire: () => call('repertoire'),
    warmUp: () => call('warmUp'),
    prepare: (name) => call('prepare', name),
    lap: () => call('lap'),
    close,
  };
}
