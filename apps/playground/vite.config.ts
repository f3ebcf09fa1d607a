import { defineConfig } from 'vite';

export default defineConfig({
  // The build can be served from any folder.
  base: './',
  // The inspector reads operators' names from the stack.
  build: {
    minify: false,
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { input: ['index.html', 'patient.html'] },
  },
  // Finding the worker's dependencies late would reload the page.
  optimizeDeps: { entries: ['*.html', 'src/marbles/worker.ts'] },
  // The worker itself uses some of the packages that it loads on demand for the user's code.
  worker: { format: 'es', rolldownOptions: { checks: { ineffectiveDynamicImport: false } } },
});
