import * as bare from '@preact/signals-core';
import { computed, effect, type State, state } from '@weirx/state';

interface Readable {
  readonly value: number;
}

/** As much of a signal library as the graphs need. A process uses only one, so V8 inlines through this. */
interface Signals<S extends Readable = any> {
  source(initial: number): S;
  write(source: S, value: number): void;
  computed(fn: () => number): Readable;
  effect(fn: () => void): unknown;
}

export const signalLibraries: Record<string, Signals> = {
  weirx: { source: state, write: (source: State<number>, value) => source.set(value), computed, effect },
  bare: {
    source: bare.signal,
    write: (source: bare.Signal<number>, value) => void (source.value = value),
    computed: bare.computed,
    effect: bare.effect,
  },
};

interface Graph {
  writes: number;
  /** Gives the computeds that an effect each will read. */
  ends(head: Readable, computed: Signals['computed']): Readable[];
  /** What those add up to. */
  total(head: number): number;
}

const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

export const graphs: Record<string, Graph> = {
  'a diamond, 5 wide': {
    writes: 50_000,
    ends(head, computed) {
      const sides = upTo(5).map((index) => computed(() => head.value + index));
      return [computed(() => sides.reduce((sum, side) => sum + side.value, 0))];
    },
    total: (head) => 5 * head + 10,
  },
  'a chain, 100 deep': {
    writes: 4000,
    ends: (head, computed) => [upTo(100).reduce<Readable>((above) => computed(() => above.value + 1), head)],
    total: (head) => head + 100,
  },
  'a fan, 100 wide': {
    writes: 2000,
    ends: (head, computed) => upTo(100).map((index) => computed(() => head.value + index)),
    total: (head) => 100 * head + 4950,
  },
};

/** Builds a graph, and gives a function that makes one lap of writes to it. */
export function graphLap({ writes, ends, total }: Graph, library: Signals): () => void {
  const head = library.source(0);
  let sum = 0;
  for (const end of ends(head, library.computed)) library.effect(() => void (sum += end.value));
  return () => {
    for (let value = 1; value <= writes; value++) {
      sum = 0;
      library.write(head, value);
      if (sum !== total(value)) throw new Error(`the effects saw ${sum}, not ${total(value)}`);
    }
  };
}
