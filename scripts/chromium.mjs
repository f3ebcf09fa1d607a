import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The browser that `CHROMIUM` names, or else the one on the `PATH`. */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return process.env.CHROMIUM ?? candidates.find(existsSync);
}

/** How Playwright starts the machine's own Chromium, for a test or a benchmark. */
export function chromiumOptions(moreArgs = []) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('This needs chromium on the PATH, or its path in CHROMIUM');
  // The page is on loopback, and the browser has no business anywhere else.
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ...moreArgs,
  ];
  return { executablePath, args };
}
