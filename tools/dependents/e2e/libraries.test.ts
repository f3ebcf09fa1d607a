import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyOf, install, node, runSwitch } from './projects.js';

test.each(['npm', 'pnpm'])(
  'libraries for RxJS type-check and run after a switch with %s',
  async (manager) => {
    const project = copyOf('project', `libraries-${manager}`);
    await runSwitch(project, '--manager', manager);
    await install[manager](project);
    await node(project, 'node_modules/typescript/bin/tsc');
    const tests = readdirSync(join(project, 'dist')).map((file) => join('dist', file));
    const report = await node(project, '--test', '--test-reporter=tap', '--test-timeout=120000', ...tests);
    expect(report).toMatch(/^# pass [1-9]\d*\n# fail 0$/m);
  },
);
