import { build } from 'esbuild';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import type { Entrant } from '../field.js';
import { remote, type RemoteLane, v8Flags } from './lane.js';

/** The browser that `CHROMIUM` names, or else the one on the `PATH`. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
}

export function launchChromium(): Promise<Browser> {
  const args = ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND', `--js-flags=${v8Flags.join(' ')}`];
  return chromium.launch({ executablePath: findChromium(), args });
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
