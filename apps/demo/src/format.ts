const units = ['B', 'kB', 'MB', 'GB', 'TB', 'PB', 'EB'];

export function formatCount(count: number | bigint): string {
  return count.toLocaleString('en-US');
}

export function formatSize(bytes: number): string {
  let power = 0;
  while (power < units.length - 1 && bytes / 1000 ** power >= 999.95) power++;
  return `${(bytes / 1000 ** power).toFixed(power === 0 ? 0 : 1)} ${units[power]}`;
}

/** `2015-05-18 15:05`, in UTC. */
export function formatMinute(time: number): string {
  return new Date(time).toISOString().slice(0, -8).replace('T', ' ');
}
