import { useValue } from '@weirx/react';
import type { ReactNode } from 'react';
import { formatSize } from '../format.js';
import { filter, isPaused, rows } from './model.js';
import { toneOf } from './panels.js';

export function LatestLines({ showLog }: { showLog: boolean }): ReactNode {
  const words = useValue(filter);
  const paused = useValue(isPaused);
  const shown = useValue(rows);
  return (
    <section className="card wide" aria-label="Latest lines">
      <div className="heading">
        <h2>Latest lines</h2>
        <input
          type="search"
          aria-label="Filter"
          placeholder="Filter, as in: 5xx /api"
          maxLength={500}
          value={words}
          onChange={(event) => filter.set(event.target.value)}
        />
        <button aria-pressed={paused} onClick={() => isPaused.set(!paused)}>
          Pause
        </button>
      </div>
      <div className="lines" role="group" aria-label="Lines, newest first" tabIndex={0}>
        {shown?.length === 0 && <p className="quiet">{words ? 'No recent line matches.' : 'None yet.'}</p>}
        <ol>
          {shown?.map((row) => (
            <li key={row.id}>
              <time>{new Date(row.time).toISOString().slice(11, 19)}</time>
              <b className={toneOf(row.status)}>{row.status}</b>
              <code title={row.request}>{row.request}</code>
              <span className="size">{formatSize(row.bytes)}</span>
              <span className="client" title={row.client}>
                {showLog ? `${row.log} · ${row.client}` : row.client}
              </span>
            </li>
          ))}
        </ol>
      </div>
    </section>
  );
}
