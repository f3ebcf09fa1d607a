import { expect, it } from 'vitest';
import { parseHit } from '../src/hit.js';

const stamp = '10/Oct/2000:13:55:36 -0700';
const hit = { time: Date.parse('2000-10-10T20:55:36Z'), path: '/a', status: 200, bytes: 5n };
const withRequest = (request) => `192.0.2.1 - - [${stamp}] "${request}" 200 5`;
const withStamp = (time) => `192.0.2.1 - - [${time}] "GET /a HTTP/1.1" 200 5`;
const common = withStamp(stamp);

it.each([
  ['Common Log Format', common],
  ['Combined Log Format', String.raw`${common} "https://example.com/" "Bot \"1\" 404 7"`],
  ['an agent that was cut short', `${common} "-" "Mozil`],
  ['an IPv6 client', common.replace('192.0.2.1', '2001:db8::1')],
  ['a user with a space', common.replace('- -', '- Ann Lee')],
  ['a virtual host in front', `example.com:443 ${common}`],
  ['the byte-order mark of a file that was appended', `\uFEFF${common}`],
])('reads %s', (_, line) => {
  expect(parseHit(line)).toEqual(hit);
});

it.each([
  ['GET /a?b=c?d HTTP/2.0', '/a'],
  ['GET /a', '/a'],
  ['GET /a b HTTP/1.1', '/a b'],
  [String.raw`GET /a\"b\\ HTTP/1.1`, String.raw`/a\"b\\`],
  ['OPTIONS * HTTP/1.0', '*'],
  ['-', undefined],
  ['', undefined],
  [String.raw`\x16\x03\x01 \x02`, undefined],
])('counts the request %j, with the path %j', (request, path) => {
  expect(parseHit(withRequest(request))).toEqual({ ...hit, path });
});

it.each([
  ['01/Jan/2025:00:10:00 +0530', '2024-12-31T18:40:00Z'],
  ['29/Feb/2024:23:45:00 -0330', '2024-03-01T03:15:00Z'],
  ['31/Dec/2016:23:59:60 +0000', '2016-12-31T23:59:59Z'],
])('reads %s as %s', (time, iso) => {
  expect(parseHit(withStamp(time)).time).toBe(Date.parse(iso));
});

it('reads - as no bytes, and a huge count exactly', () => {
  expect(parseHit(common.replace(/5$/, '-')).bytes).toBe(0n);
  expect(parseHit(common.replace(/5$/, '9007199254740993')).bytes).toBe(9007199254740993n);
});

it.each([
  'hello',
  common.slice(0, -2),
  `${common}x`,
  common.replace('" 200', '" 20'),
  withStamp('29/Feb/2025:00:00:00 +0000'),
  withStamp('00/Jan/2025:00:00:00 +0000'),
  withStamp('01/Foo/2025:00:00:00 +0000'),
  withStamp('01/Jan/2025:24:00:00 +0000'),
  withStamp('01/Jan/2025:00:00:00 +0099'),
])('refuses %s', (line) => {
  expect(parseHit(line)).toBeUndefined();
});

it('refuses, without failing, a request of millions of escapes', () => {
  expect(parseHit(withRequest('\\"'.repeat(7_000_000)))).toBeUndefined();
});
