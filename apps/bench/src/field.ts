/** A contender, and where it runs. */
export interface Entrant {
  readonly id: string;
  readonly title: string;
  /** The file in `contenders/`. */
  readonly contender: string;
  readonly host: 'Node' | 'Chromium';
  /** Whether it is this project's. */
  readonly own: boolean;
  /** The folder of another checkout, whose packages stand in for ours. */
  readonly checkout?: string;
}

const ours = (id: string, title: string): Entrant => ({ id, title, contender: id, host: 'Node', own: true });
const peer = (id: string, title: string): Entrant => ({ ...ours(id, title), own: false });

const inNode = [
  ours('weirx', 'weirx'),
  ours('weirx-no-jit', 'without the JIT'),
  ours('drop-in', '`@weirx/rxjs`'),
  peer('rxjs', 'RxJS'),
  peer('most', 'most'),
  peer('wonka', 'Wonka'),
  peer('xstream', 'xstream'),
  peer('async-generator', 'async generator'),
  peer('node-streams', 'Node streams'),
  peer('by-hand', 'by hand'),
  peer('loop', 'plain loop'),
];

const inChromium = inNode
  .filter(({ id }) => ['weirx', 'drop-in', 'rxjs', 'by-hand'].includes(id))
  .map((entrant): Entrant => ({
    ...entrant,
    id: `${entrant.id}-chromium`,
    title: `${entrant.title} in Chromium`,
    host: 'Chromium',
  }));

export const field: Entrant[] = [...inNode, ...inChromium];

/** Puts beside each of our entrants in Node its counterpart from `checkout`. */
export function withCounterparts(entrants: Entrant[], checkout: string): Entrant[] {
  return entrants.flatMap((entrant) =>
    entrant.own && entrant.host === 'Node'
      ? [entrant, { ...entrant, id: `${entrant.id}-there`, title: `${entrant.title}, there`, checkout }]
      : entrant,
  );
}
