const paths = ['/', '/api/levels?river=wye', '/style.css', '/weirs', '/api/flow', '/favicon.ico', '/about'];

/** An hour in the life of a small site, the same each time: a rush at half past, which the server does not survive. */
export function* sampleLog(): Generator<string> {
  let seed = 1;
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');

  for (let second = 0; second < 3600;) {
    const rush = Math.exp(-(((second - 1800) / 480) ** 2));
    const status = rush > 0.7 && random() < 0.2 ? 503 : random() < 0.03 ? 404 : random() < 0.1 ? 304 : 200;
    const path = status === 404 ? '/wp-login.php' : paths[Math.floor(random() ** 2 * paths.length)];
    const bytes = status === 304 ? '-' : Math.floor(random() * 20_000);
    const time = `01/Jun/2025:12:${twoDigits(second / 60)}:${twoDigits(second % 60)} +0000`;
    yield `192.0.2.${Math.floor(random() * 255)} - - [${time}] "GET ${path} HTTP/1.1" ${status} ${bytes}\n`;
    second += (4 * random()) / (1 + 5 * rush);
  }
}
