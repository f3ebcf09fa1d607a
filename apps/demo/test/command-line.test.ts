import { expect, it } from 'vitest';
import { parseCommand } from '../src/command-line.js';

const parse = (text) => parseCommand(text.split(' '));

it.each([
  ['a - --json b', { files: ['a', '-', 'b'], json: true }],
  ['--serve', { files: [], port: 8080 }],
  ['--serve 0 a', { files: ['a'], port: 0 }],
  ['--serve a.1 --follow', { files: ['a.1'], port: 8080, follow: true }],
  ['--serve=90 2024 --host=::', { files: ['2024'], port: 90, host: '::' }],
  ['--host 0.0.0.0 --serve -- 2024 --json', { files: ['2024', '--json'], port: 8080, host: '0.0.0.0' }],
  ['-h', { files: [], help: true }],
])('reads %s', (text, command) => {
  expect(parse(text)).toEqual(command);
});

it.each([
  ['--serve 65536', 'The port must be from 0 to 65535, not "65536"'],
  ['--serve=http', 'The port must be from 0 to 65535, not "http"'],
  ['--serve --host', '--host needs an address'],
  ['--host a', '--host needs --serve'],
  ['--follow=1', '--follow takes no value'],
  ['- -', 'Standard input can be read only once'],
])('refuses %s', (text, reason) => {
  expect(() => parse(text)).toThrow(`${reason}; try --help.`);
});
