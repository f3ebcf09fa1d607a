import { useValue } from '@weirx/react';
import { effect } from '@weirx/state';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import type { Overview } from '../dashboard/views.js';
import { formatCount, formatMinute, formatSize } from '../format.js';
import { LatestLines } from './latest-lines.js';
import { link, overview } from './model.js';
import { Alerts, alertWords, Ranking, toneOf } from './panels.js';
import { TrafficChart } from './traffic-chart.js';

const linkWords = { connecting: 'Connecting…', live: 'Live', lost: 'Link lost. Reconnecting…' };
const percent = new Intl.NumberFormat('en-US', { style: 'percent', maximumSignificantDigits: 2 }).format;

function Dashboard(): ReactNode {
  const linkNow = useValue(link);
  const figures = useValue(overview);
  return (
    <>
      <header>
        <h1>{figures?.logs.join(', ') ?? 'Access log'}</h1>
        {figures?.latest != null && <span className="quiet">up to {formatMinute(figures.latest)} UTC</span>}
        <span role="status" className={`link ${linkNow}`}>
          {linkWords[linkNow]}
        </span>
      </header>
      {figures && <Figures figures={figures} isStale={linkNow !== 'live'} />}
    </>
  );
}

function Figures({ figures, isStale }: { figures: Overview; isStale: boolean }): ReactNode {
  const { requests, serverErrors, bytes, skipped, status, topPaths, alerts } = figures;
  const alert = alerts[0]?.value ?? 'calm';
  return (
    <main className={isStale ? 'stale' : undefined}>
      <dl className="totals">
        <Total name="Requests" note={skipped > 0 && `${formatCount(skipped)} did not parse`}>
          {formatCount(requests)}
        </Total>
        <Total name="Server errors" note={serverErrors > 0 && percent(serverErrors / requests)}>
          {formatCount(serverErrors)}
        </Total>
        <Total name="Sent">{formatSize(bytes)}</Total>
        <Total name="Alert">
          <span role="status" className={alert}>
            {alertWords[alert]}
          </span>
        </Total>
      </dl>
      <TrafficChart />
      <Ranking
        title="Statuses"
        items={status.map(([code, count]) => ({ name: `${code}`, count, tone: toneOf(code) }))}
      />
      <Ranking title="Top paths" items={topPaths.map(({ path, count }) => ({ name: path, count }))} />
      <Alerts changes={alerts} />
      <LatestLines showLog={figures.logs.length > 1} />
    </main>
  );
}

function Total({
  name,
  note,
  children,
}: {
  name: string;
  note?: string | false;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="card">
      <dt>{name}</dt>
      <dd>
        {children} {note && <small>{note}</small>}
      </dd>
    </div>
  );
}

// A tab in the background shows only its title.
effect(() => {
  const news =
    link.value === 'lost' ? 'Link lost · ' : overview.value?.alerts[0]?.value === 'alarm' ? 'Alarm · ' : '';
  document.title = news + (overview.value?.logs.join(', ') ?? 'Access log');
});

createRoot(document.getElementById('page')!).render(<Dashboard />);
