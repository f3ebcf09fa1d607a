import { defineConfig } from 'vite';

export default defineConfig({
  // The build can be served from any folder.
  base: './',
  // The inspector reads operators' names from the stack.
  build: { minify: false, rolldownOptions: { input: ['index.html', 'patient.html'] } },
  // Only the worker imports it, and finding that out late would reload the page.
  optimizeDeps: { include: ['acorn'] },
  worker: { format: 'es' },
});
