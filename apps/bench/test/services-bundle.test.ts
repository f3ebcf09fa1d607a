import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { bundleOf } from '../src/bundle-size.js';

it.each([
  ['the limiter', 'limiter', /limiter\.pause/, ['mapAsync', 'through']],
  ['the pool', 'mapAsync', /"mapAsync"/, ['limiter', 'through', 'batch', 'backpressure']],
  ['through', 'through', /a Duplex or a TransformStream/, ['mapAsync', 'limiter']],
])('%s is only in a bundle that imports it', async (_, name, mark, others) => {
  expect(await bundleOf([name])).toMatch(mark);
  expect(await bundleOf(others)).not.toMatch(mark);
});

it('metrics bring none of the inspector with them', async () => {
  const setsTracer = /\.tracer=[^=]/;
  expect(await bundleOf(['inspect'], '@weirx/inspect')).toMatch(setsTracer);
  expect(await bundleOf(['measure', 'measureLimiter'], '@weirx/inspect/metrics')).not.toMatch(setsTracer);
});

it('nor does Node load any of it for them', () => {
  const script = `require('@weirx/inspect/metrics');
    const loaded = Object.keys(require.cache).map((file) => fs.readFileSync(file, 'utf8'));
    ['function measure(', 'function inspect('].map((mark) => loaded.some((text) => text.includes(mark)))`;
  const cwd = new URL('..', import.meta.url);
  expect(execFileSync(process.execPath, ['-p', `${script}.join()`], { cwd, encoding: 'utf8' })).toBe(
    'true,false\n',
  );
});
