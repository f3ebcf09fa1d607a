import type { ReactNode } from 'react';
import { rule } from '../alert-rule.js';
import type { Overview } from '../dashboard/views.js';
import { formatCount, formatMinute } from '../format.js';

export const alertWords = { alarm: 'Alarm', cooling: 'Cooling', calm: 'Calm' };

/** The class that gives a status its colour. */
export const toneOf = (status: number): string => `status-${Math.floor(status / 100)}`;

interface Item {
  name: string;
  count: number;
  tone?: string;
}

export function Ranking({ title, items }: { title: string; items: Item[] }): ReactNode {
  const most = Math.max(...items.map(({ count }) => count));
  return (
    <section className="card" aria-label={title}>
      <h2>{title}</h2>
      {items.length === 0 && <p className="quiet">None yet.</p>}
      <ol className="ranking">
        {items.map(({ name, count, tone }, place) => (
          <li key={place} className={tone}>
            <span className="bar" style={{ width: `${(100 * count) / most}%` }} />
            <code title={name}>{name}</code> <span>{formatCount(count)}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}

export function Alerts({ changes }: { changes: Overview['alerts'] }): ReactNode {
  return (
    <section className="card" aria-label="Alerts">
      <h2>Alerts</h2>
      <ol className="changes">
        {changes.map(({ value, timestamp }) => (
          <li key={timestamp}>
            <span className={value}>{alertWords[value]}</span> <time>{formatMinute(timestamp)}</time>
          </li>
        ))}
      </ol>
      <p className="quiet">
        {changes.length === 0 && 'None so far. '}
        An alarm is {rule.errorsPerMinute} or more server errors a minute, for {rule.minutesToAlarm} minutes.
      </p>
    </section>
  );
}
