/** Everything that user code could observe in one run, in order. */
export class Trace {
  readonly lines: string[] = [];
  /** What the consumers got, without times. */
  readonly signals: string[] = [];
  /** Situations that arose, each with the number of lines before it. They are not compared. */
  readonly notes: { text: string; line: number }[] = [];

  constructor(private readonly now: () => number) {}

  log(event: string, ...values: unknown[]): void {
    this.lines.push([this.now(), event, ...values.map(show)].join(' '));
  }

  note(text: string): void {
    this.notes.push({ text, line: this.lines.length });
  }

  signal(consumer: string, kind: string, ...values: unknown[]): void {
    this.log(`${consumer} ${kind}`, ...values);
    this.signals.push([consumer, kind, ...values.map(show)].join(' '));
  }
}

/** The lines in which a stream was subscribed that was never torn down. */
export function leaksIn(lines: string[]): string[] {
  const open = new Map<string, string>();
  for (const line of lines) {
    if (line.endsWith(' subscribed')) open.set(line.split(' ')[1], line);
    else if (line.endsWith(' torn down')) open.delete(line.split(' ')[1]);
  }
  return [...open.values()];
}

/** Writes a value the same way whichever library made it. */
export function show(value: any): string {
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(show).join(',')}]`;
  if (typeof value.subscribe === 'function') return 'key' in value ? `group(${show(value.key)})` : 'stream';
  if (value instanceof Error)
    return `${value.name}(${value.message}${'info' in value ? show(value.info) : ''})`;
  const fields = Object.keys(value).toSorted();
  return `{${fields.map((key) => `${key}:${show(value[key])}`).join(',')}}`;
}

/** A small number that depends on the whole value, so that any callback can follow any operator. */
export function weigh(value: unknown): number {
  if (Number.isInteger(value)) return Math.abs(value as number);
  let weight = 0;
  for (const character of show(value)) weight = (weight * 3 + character.charCodeAt(0)) % 101;
  return weight;
}
