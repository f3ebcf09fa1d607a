// In RxJS 4 and RxPY an array's values wait for a trampoline, so all the inputs of a join are subscribed before the first
// of them flows. Sources are synchronous here, and the first input to reach a shared one would use it up. So a shared
// source is paused while a join is being wired, which holds back just the sources that a trampoline would.
import * as core from '@weirx/core';
import type { Factory, Method } from './dialect.js';
import { alike } from './forms.js';

type Stream = core.Observable<unknown>;

/** The gates that open when the outermost join has subscribed to all its inputs, while one is doing so. */
let waiting: core.Gate[] | undefined;

const mostWaiting = 256;

function open(gates: core.Gate[]): void {
  for (const gate of gates.splice(0)) gate.resume();
}

function within(gates: core.Gate[] | undefined, work: () => void): void {
  const outer = waiting;
  waiting = gates;
  try {
    work();
  } finally {
    waiting = outer;
  }
}

/** Marks a stream as a join. What its consumer subscribes to is no part of it. */
const joined: core.Operator<unknown> = /* @__PURE__ */ core.operator((source, down) => {
  const own: core.Gate[] = [];
  const input = down.branch((value) =>
    waiting ? within(undefined, () => down.next(value)) : down.next(value),
  );
  within(waiting ?? own, () => input.add(source.subscribe(input)));
  open(own);
});

/** Subscribes to `source` under a paused gate of its own, which it adds to `gates`. Without those it just subscribes. */
function hold(source: Stream, down: core.Subscriber<unknown>, gates: core.Gate[] | undefined): void {
  if (!gates) return void source.subscribe(down);
  const gate = new core.Gate(down.gate);
  gate.pause();
  gates.push(gate);
  down.listen(source, { gate });
}

const afterWiring: core.Operator<unknown> = /* @__PURE__ */ core.operator((source, down) => {
  // So many are no inputs of a join, but the inner streams of a source that may never return.
  if (waiting && waiting.length >= mostWaiting) open(waiting);
  hold(source, down, waiting);
});

/** A join that `connect` wires. The values of a stream that it has put through `held` wait for it to return, if they can. */
export function joinedWith(
  connect: (source: Stream, down: core.Subscriber<unknown>, held: core.Operator<unknown>) => void,
): core.Operator<unknown> {
  const wiring = core.operator((source, down) => {
    let gates: core.Gate[] | undefined = [];
    const own = gates;
    connect(
      source,
      down,
      core.operator((stream, input) => hold(stream, input, gates)),
    );
    gates = undefined;
    open(own);
  });
  return core.pipe(wiring, joined);
}

/** The operator that `make` gives, but it subscribes to `others` after its source, whose values wait for them if they can. */
export function sourceFirst(
  others: Stream[],
  make: (others: Stream[]) => core.Operator<unknown>,
): core.Operator<unknown> {
  return joinedWith((source, down, held) => {
    const inputs: [Stream, core.Subscriber<unknown>][] = [];
    const standIns = others.map((other) => new core.Observable((input) => void inputs.push([other, input])));
    down.listen(source.pipe(held, make(standIns)));
    for (const [other, input] of inputs) if (!input.closed) other.subscribe(input);
  });
}

/** Gives a function that adapts a table: its rows that subscribe to several streams at once, and those that share one. */
export function wiringOf(names: {
  joins: string;
  shares: string;
}): <Row extends Method | Factory>(table: Record<string, Row>) => Record<string, Row> {
  const [joins, shares] = [names.joins, names.shares].map((list) => new Set(list.split(/\s+/)));
  const adapt = <Row extends Method | Factory>(name: string, row: Row): Row => {
    if (!joins.has(name) && !shares.has(name)) return row;
    return alike(row, (call, ...args) => {
      const made = row(call, ...args) as Stream | core.Operator<unknown>;
      if (made instanceof core.Observable) return joined(made);
      return joins.has(name) ? core.pipe(made, joined) : core.pipe(afterWiring, made);
    });
  };
  return (table) => Object.fromEntries(Object.entries(table).map(([name, row]) => [name, adapt(name, row)]));
}
