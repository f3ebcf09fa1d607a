import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import { test } from 'node:test';
import { Observable as EngineObservable } from '@weirx/core';
import { type CloseEvent, concurrently } from 'concurrently';

const node = (script: string): string => `node -e "${script}"`;

test('concurrently runs commands, and groups their output', async () => {
  const outputStream = new PassThrough({ encoding: 'utf8' });
  const { commands, result } = concurrently(
    [
      { name: 'slow', command: node("setTimeout(() => console.log('one'), 100)") },
      { name: 'quick', command: node("console.log('two')") },
    ],
    { outputStream, group: true },
  );
  assert.ok(commands[0].stdout instanceof EngineObservable);
  assert.deepEqual(
    (await result).map(({ exitCode }) => exitCode),
    [0, 0],
  );
  assert.match(outputStream.read(), /\[slow\] one\n.*\[quick\] two\n/s);
});

test('concurrently restarts a command that fails, and then gives up', async () => {
  const outputStream = new PassThrough({ encoding: 'utf8' });
  const { result } = concurrently([node('process.exit(3)')], {
    outputStream,
    restartTries: 2,
    restartDelay: 5,
  });
  await assert.rejects(result, ([event]: CloseEvent[]) => event.exitCode === 3);
  assert.equal(outputStream.read().match(/restarted/g).length, 2);
});
