import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { chromiumOptions } from '../../../../scripts/chromium.mjs';
import type { Entrant } from '../field.js';
import { remote, type RemoteLane, v8Flags } from './lane.js';

export function launchChromium(): Promise<Browser> {
  return chromium.launch(chromiumOptions([`--js-flags=${v8Flags.join(' ')}`]));
}

/** Bundles the contender as an application's build would, and runs it in a page of its own. */
export async function chromiumLane({ contender }: Entrant, browser: Browser): Promise<RemoteLane> {
  const { outputFiles } = await build({
    stdin: {
      contents: `
        import { contender } from '../contenders/${contender}.js';
        import { laneOf } from './lane.js';
        delete contender.runs.lines;
        globalThis.lane = laneOf(contender, { now: () => performance.now(), collectGarbage: () => gc() });`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    write: false,
    banner: { js: "'use strict';" },
    // Keeps the workspace's path aliases, which lead to the source, out of it.
    tsconfigRaw: {},
  });
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  return remote(
    (method, argument) => page.evaluate(`lane.${method}(${JSON.stringify(argument)})`),
    () => page.close(),
  );
}
