// Slow rows are rendered in a transition, and their source changes between two slices of that render.
import { map } from '@weirx/core';
import { useValue } from '@weirx/react';
import { state } from '@weirx/state';
import { startTransition, useEffect, useLayoutEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';

const word = state('old');
const sources = { state: word, stream: word.pipe(map(String)) };
const report = (globalThis.report = { wasInterrupted: false, commits: [] });
const rows = () => Array.from(document.querySelectorAll('li'), (row) => row.textContent);

function Row({ source, index }) {
  const value = useValue(source, 'old');
  // React yields after 5 ms.
  for (const end = performance.now() + 6; performance.now() < end;);
  if (index === 3 && word.value === 'old') {
    queueMicrotask(() => {
      report.wasInterrupted ||= rows().length < 8;
      word.set('new');
    });
  }
  useLayoutEffect(() => void report.commits.push(rows().join()));
  return <li>{value}</li>;
}

function List({ source, atFirst }) {
  const [length, setLength] = useState(atFirst);
  useEffect(() => startTransition(() => setLength(8)), []);
  return Array.from({ length }, (_, index) => <Row key={index} index={index} source={source} />);
}

globalThis.show = (kind, atFirst) =>
  createRoot(document.querySelector('main')).render(<List source={sources[kind]} atFirst={atFirst} />);
