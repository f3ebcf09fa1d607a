/** Who takes part. Each `id` is a file in `contenders/`. */
export const field = [
  { id: 'weirx', title: 'weirx', peer: false },
  { id: 'weirx-jit', title: 'with JIT', peer: false },
  { id: 'drop-in', title: '`@weirx/rxjs`', peer: false },
  { id: 'rxjs', title: 'RxJS', peer: true },
  { id: 'most', title: 'most', peer: true },
  { id: 'wonka', title: 'Wonka', peer: true },
  { id: 'xstream', title: 'xstream', peer: true },
  { id: 'async-generator', title: 'async generator', peer: true },
  { id: 'node-streams', title: 'Node streams', peer: true },
  { id: 'loop', title: 'plain loop', peer: false },
] as const;

export type ContenderId = (typeof field)[number]['id'];
export type Mode = 'warm' | 'fresh';
