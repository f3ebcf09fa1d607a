// Random graphs under random writes, against plain recomputation from the states' values.
import { Gate, map } from '@weirx/core';
import { computed, effect, hold, state, transaction } from '@weirx/state';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { reportedErrors } from '../../core/test/fixtures/probes.js';
import { counted } from './fixtures/watch.js';

const stateCount = 4;
const index = fc.nat(999);
const small = fc.nat(3);
const tagged = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
const reads = {
  test: index,
  then: fc.array(index, { maxLength: 3 }),
  otherwise: fc.array(index, { maxLength: 3 }),
};

const nodes = fc.oneof(
  { weight: 4, arbitrary: tagged('computed', { ...reads, failsOn: fc.nat(12), hasEquals: fc.boolean() }) },
  tagged('chain', { test: index, length: fc.integer({ min: 2, max: 40 }) }),
  tagged('hold', { test: index }),
);
const { watcher } = fc.letrec((tie) => ({
  watcher: fc.record({
    ...reads,
    isSubscriber: fc.boolean(),
    raises: fc.option(fc.nat(stateCount - 1), { freq: 2 }),
    ends: fc.option(index, { freq: 2 }),
    children: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('watcher'), { maxLength: 2 })),
  }),
}));
const write = tagged('write', { at: fc.nat(stateCount - 1), value: small });
const read = tagged('read', { at: index });
const step = fc.oneof(
  { weight: 5, arbitrary: write },
  { weight: 2, arbitrary: tagged('watch', { watcher }) },
  read,
  tagged('end', { at: index }),
  tagged('toggle', { at: index }),
);
const steps = fc.oneof(
  { weight: 4, arbitrary: step },
  tagged('transaction', { steps: fc.array(step, { maxLength: 6 }) }),
);

const failed = new Error('on purpose');
const pick = (list, at) => list[at % list.length];
const attempt = (fn) => {
  try {
    return fn();
  } catch (error) {
    if (error !== failed) throw error;
    return 'failed';
  }
};

/** Reads one of two lists, by what it reads first. */
function branching({ test, then, otherwise }, get) {
  const first = get(test);
  return (first % 2 ? then : otherwise).reduce((sum, at) => (sum * 3 + get(at)) % 5, first);
}

class World {
  values = Array.from({ length: stateCount }, () => 0);
  /** Each node's cell and plain formula. One that `isHeld` is right only while it is watched. */
  nodes = this.values.map((_, at) => ({ cell: state(0), plain: () => this.values[at] }));
  watchers = [];
  streams = [];
  /** Checks in callbacks are noted here, since the graph would catch what they threw. */
  faults = [];
  writes = 0;
  private _known = new Map();

  plain(node) {
    if (!this._known.has(node)) this._known.set(node, attempt(node.plain));
    if (this._known.get(node) === 'failed') throw failed;
    return this._known.get(node);
  }

  write(at, value) {
    this.values[at] = value;
    this._known.clear();
    this.writes++;
    this.nodes[at].cell.set(value);
  }

  /** Reads a node's cell, and checks it against the formula. */
  read(node) {
    const [actual, wanted] = [attempt(() => node.cell.value), attempt(() => this.plain(node))];
    if (actual !== wanted) this.faults.push(`node ${this.nodes.indexOf(node)} is ${actual}, not ${wanted}`);
    if (actual === 'failed') throw failed;
    return actual;
  }

  add(spec) {
    const above = [...this.nodes];
    const source = pick(above, spec.test);
    if (spec.kind === 'computed') return this._addComputed(spec, above);
    if (spec.kind === 'chain') {
      let cell = source.cell;
      for (let link = 0; link < spec.length; link++) cell = ((last) => computed(() => last.value + 1))(cell);
      return this.nodes.push({ ...source, cell, plain: () => this.plain(source) + spec.length });
    }
    // An error would end the stream for good.
    const safe = computed(() => Number(attempt(() => source.cell.value)) || 0);
    const stream = counted(safe.pipe(map((n) => n % 3)));
    this.streams.push(stream);
    const plain = () => (Number(attempt(() => this.plain(source))) || 0) % 3;
    return this.nodes.push({ cell: hold(stream, NaN), plain, isHeld: true });
  }

  watch(spec) {
    const own = { spec, gate: new Gate(), runs: 0, cleanups: 0, children: [] };
    const formula = (get) => attempt(() => branching(spec, (at) => get(pick(this.nodes, at))));
    own.wanted = () => formula((node) => this.plain(node));
    const react = (seen) => {
      own.seen = seen;
      if (own.subscription?.closed) this.faults.push('a watcher ran after its end');
      if (seen !== own.wanted()) this.faults.push(`a watcher saw ${seen}, not ${own.wanted()}`);
      if (!spec.isSubscriber)
        own.children = spec.children.map((child) => this.watch({ ...child, isSubscriber: false }));
      // Only ever upwards, so that it settles.
      if (spec.raises !== null && seen < 4 && this.values[spec.raises] < seen) this.write(spec.raises, seen);
      if (spec.ends !== null && seen === 2) pick(this.watchers, spec.ends).subscription?.unsubscribe();
    };
    this.watchers.push(own);
    own.subscription = spec.isSubscriber
      ? computed(() => formula((node) => this.read(node))).subscribe(react, { gate: own.gate })
      : effect(() => {
          if (own.runs++ !== own.cleanups) this.faults.push('an effect ran before its cleanup');
          if (own.children.some((child) => !child.subscription.closed))
            this.faults.push('a child has lived on');
          react(formula((node) => this.read(node)));
          return () => own.cleanups++;
        });
    return own;
  }

  take(step) {
    const chosen = this.watchers.length > 0 ? pick(this.watchers, step.at ?? 0) : undefined;
    if (step.kind === 'write') this.write(step.at, step.value);
    if (step.kind === 'transaction') transaction(() => step.steps.forEach((each) => this.take(each)));
    if (step.kind === 'watch') this.watch(step.watcher);
    if (step.kind === 'read')
      attempt(() =>
        this.read(
          pick(
            this.nodes.filter(({ isHeld }) => !isHeld),
            step.at,
          ),
        ),
      );
    if (step.kind === 'end') chosen?.subscription.unsubscribe();
    if (step.kind === 'toggle' && chosen?.spec.isSubscriber)
      chosen.gate[chosen.gate.paused ? 'resume' : 'pause']();
  }

  private _addComputed(spec, above) {
    const formula = (get) => {
      const result = branching(spec, (at) => get(pick(above, at)));
      if (result === spec.failsOn) throw failed;
      return result;
    };
    const isHeld = [spec.test, ...spec.then, ...spec.otherwise].some((at) => pick(above, at).isHeld);
    let ranAt = -1;
    const fn = () => {
      if (ranAt === this.writes && !isHeld) this.faults.push('a computed ran twice for one write');
      ranAt = this.writes;
      return formula((node) => this.read(node));
    };
    const cell = computed(fn, spec.hasEquals ? { equals: (a, b) => a === b } : undefined);
    return this.nodes.push({ cell, plain: () => formula((node) => this.plain(node)), isHeld });
  }
}

it('agrees with plain recomputation', () => {
  const reported = reportedErrors();
  const graphs = fc.array(nodes, { maxLength: 12, size: 'max' });
  const property = fc.property(graphs, fc.array(steps, { maxLength: 40, size: 'max' }), (specs, script) => {
    const world = new World();
    for (const spec of specs) world.add(spec);
    for (const step of script) {
      world.take(step);
      for (const { subscription, gate, seen, wanted } of world.watchers) {
        if (!subscription.closed && !gate.paused && seen !== wanted())
          world.faults.push('a watcher is behind');
      }
    }
    for (const { subscription } of world.watchers) subscription.unsubscribe();
    expect([...world.faults, ...reported.splice(0)]).toEqual([]);
    expect(world.watchers.filter(({ runs, cleanups }) => runs !== cleanups)).toEqual([]);
    expect(world.streams.filter(({ counts }) => counts.open > 0)).toEqual([]);
  });
  fc.assert(property, { seed: 24, numRuns: import.meta.env.MODE === 'fuzz' ? 30_000 : 600 });
}, 600_000);
