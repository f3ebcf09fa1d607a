import { findProgram } from './find-program.mjs';

/** The browser that `CHROMIUM` names, or else the one on the `PATH`. */
export function findChromium() {
  return process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');
}

/** How to start the machine's own Chromium, for a test or a benchmark. */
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
