import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** How Playwright starts the machine's own Chromium for a test. */
export function chromiumOptions() {
  const executablePath =
    process.env.CHROMIUM ??
    ['chromium', 'chromium-browser', 'google-chrome']
      .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
      .find(existsSync);
  if (!executablePath) throw new Error('These tests need chromium on the PATH, or its path in CHROMIUM');
  // The page is on loopback, and the browser has no business anywhere else.
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ];
  return { executablePath, args };
}
