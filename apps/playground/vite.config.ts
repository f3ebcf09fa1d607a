import { defineConfig } from 'vite';

export default defineConfig({
  // The build can be served from any folder.
  base: './',
  // Only the worker imports it, and finding that out late would reload the page.
  optimizeDeps: { include: ['acorn'] },
  worker: { format: 'es' },
});
