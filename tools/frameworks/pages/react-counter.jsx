import Counter from 'manual/Counter.jsx';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expose } from './expose.js';

const app = (
  <StrictMode>
    <Counter />
  </StrictMode>
);

export const markup = () => renderToString(app);

if (globalThis.document) {
  expose((main) => {
    const root = hydrateRoot(main, app);
    return () => root.unmount();
  });
}
