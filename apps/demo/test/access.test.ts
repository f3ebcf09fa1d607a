import { hostname } from 'node:os';
import { expect, it } from 'vitest';
import { isWelcome } from '../src/dashboard/access.js';

it.each([
  [true, '127.0.0.1', '127.0.0.1:8080', undefined],
  [true, '127.0.0.1', 'localhost:9000', 'http://localhost:9000'],
  [true, '::1', '[::1]:8080', 'http://[::1]:8080'],
  [false, '127.0.0.1', 'localhost:8080', 'http://localhost:3000'],
  [false, '127.0.0.1', 'localhost:8080', 'http://other.example'],
  [false, '127.0.0.1', 'localhost:8080', 'null'],
  [false, '127.0.0.1', 'other.example:8080', 'http://other.example:8080'],
  [false, '127.0.0.1', '127.0.0.1.example:8080', undefined],
  [false, '127.0.0.1', '192.0.2.1:8080', undefined],
  [false, '127.0.0.1', undefined, undefined],
  [true, '0.0.0.0', '192.0.2.1:8080', 'http://192.0.2.1:8080'],
  [true, '0.0.0.0', `${hostname()}:8080`, undefined],
  [true, 'logs.example', 'logs.example:8080', 'http://logs.example:8080'],
  [false, '0.0.0.0', 'other.example:8080', 'http://other.example:8080'],
])(
  'answers %s when it listens on %s, for the host %s and the origin %s',
  (welcome, address, host, origin) => {
    expect(isWelcome({ host, origin }, address)).toBe(welcome);
  },
);
