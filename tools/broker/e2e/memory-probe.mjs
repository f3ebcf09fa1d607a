// Loaded into a worker, to tell the test how much memory it holds.
setInterval(() => {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  process.send(heapUsed + external);
}, 200).unref();
