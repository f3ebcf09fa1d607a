import { defineConfig } from 'vite';

export default defineConfig({
  // The build can be served from any folder.
  base: './',
  worker: { format: 'es' },
});
