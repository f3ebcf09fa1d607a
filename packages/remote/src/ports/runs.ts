// Structured clone writes and reads every key of every object, which is most of the cost of a small record.

/** Values of one stream in a row. With `keys`, they are records of one shape, and `values` holds their fields end to end. */
export interface Run {
  kind: 'run';
  id: number;
  values: unknown[];
  keys?: string[];
}

const fewestWorthPacking = 8;

/** Packs only plain objects of primitives, whose copies nobody could tell from clones. */
export function packed(run: Run): Run {
  if (run.values.length < fewestWorthPacking || !isPlain(run.values[0])) return run;
  const keys = Object.keys(run.values[0]);
  // Assigning that key would set the prototype.
  if (keys.includes('__proto__')) return run;
  const values: unknown[] = [];
  for (const record of run.values) {
    if (!isPlain(record)) return run;
    let column = 0;
    for (const key in record) {
      const field = record[key];
      if (key !== keys[column++] || (typeof field === 'object' && field !== null)) return run;
      values.push(field);
    }
    if (column !== keys.length || column === 0) return run;
  }
  return { ...run, values, keys };
}

export function valuesOf({ values, keys }: Run): unknown[] {
  if (!keys?.length || keys.includes('__proto__')) return values;
  const records: unknown[] = [];
  for (let at = 0; at < values.length;) {
    const record: Record<string, unknown> = {};
    for (let column = 0; column < keys.length; column++) record[keys[column]] = values[at++];
    records.push(record);
  }
  return records;
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
