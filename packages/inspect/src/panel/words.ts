/** A site without its folders. */
export function shortSite(site: string | null): string {
  return site?.replace(/^.*[\\/](?!:)/, '') ?? '';
}

export function figure(count: number): string {
  return count.toLocaleString('en');
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Says how many are folded into an entry, if more than one. */
export function folded(count: number): string {
  return count > 1 ? `×${figure(count)}` : '';
}
