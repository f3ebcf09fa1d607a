import { bufferUntilChanged, concatMap, from, mergeMap, type Observable, timer } from '@weirx/core';
import { type Line, linesOf } from './line.js';

const paths = ['/', '/api/levels?river=wye', '/style.css', '/weirs', '/api/flow', '/favicon.ico', '/about'];
const agents = [
  'Mozilla/5.0 (X11; Linux x86_64) Firefox/139.0',
  'Mozilla/5.0 (iPhone) Safari/604.1',
  'Mozilla/5.0 (Windows NT 10.0) Chrome/137.0',
  'curl/8.5.0',
];
const noon = Date.UTC(2025, 5, 1, 12);

/** Hours in the life of a small site, the same each time: a rush at half past, which the server does not survive. */
function* sampleText(hours: number): Generator<string> {
  let seed = 1;
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;

  for (let second = 0; second < hours * 3600;) {
    const rush = Math.exp(-((((second % 3600) - 1800) / 480) ** 2));
    const status = rush > 0.7 && random() < 0.2 ? 503 : random() < 0.03 ? 404 : random() < 0.1 ? 304 : 200;
    const path = status === 404 ? '/wp-login.php' : paths[Math.floor(random() ** 2 * paths.length)];
    const bytes = status === 304 ? '-' : Math.floor(random() * 20_000);
    const client = Math.floor(random() * 255);
    const [, day, month, year, time] = new Date(noon + Math.floor(second) * 1000).toUTCString().split(' ');
    const request = `[${day}/${month}/${year}:${time} +0000] "GET ${path} HTTP/1.1" ${status} ${bytes}`;
    yield `192.0.2.${client} - - ${request} "-" "${agents[client % agents.length]}"\n`;
    second += (4 * random()) / (1 + 5 * rush);
  }
}

export function sampleLog(hours = 1): Observable<Line> {
  return linesOf('sample', from(sampleText(hours)));
}

/** The sample as a live log: an hour and a quarter of it at once, and then 20 times as fast as life, without end. */
export function playSample(): Observable<Line> {
  const liveFrom = noon + 75 * 60_000;
  return sampleLog(Infinity).pipe(
    bufferUntilChanged((line) => Math.floor(line.hit!.time / 5000)),
    concatMap((lines) => (lines[0].hit!.time < liveFrom ? lines : timer(250).pipe(mergeMap(() => lines))), {
      prefetch: 1,
    }),
  );
}
