import * as fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { line } from '../test/log-lines.js';
import { scratchFolder } from '../test/scratch-folder.js';
import { launch } from './running-demo.js';

it('merges the past of several logs, tells of an alarm as it comes, and reports at Ctrl-C', async () => {
  const at = scratchFolder();
  const errors = (minute) => line({ at: minute, status: 500 }).repeat(5);
  fs.writeFileSync(at('a.log'), errors(1));
  fs.writeFileSync(at('b.log'), '');
  fs.writeFileSync(at('old.gz'), gzipSync(errors(0)));
  const demo = launch(at('a.log'), at('b.log'), at('old.gz'), '--follow', '--json');
  await demo.says(/Following/);
  fs.appendFileSync(at('b.log'), errors(2) + line({ at: 3.5 }));
  await demo.says(/12:03 UTC {2}alarm/);
  fs.appendFileSync(at('a.log'), line({ at: 3.6 }) + line({ bytes: '12345' }).slice(0, -3));
  // npm passes on the signal that the terminal has sent already.
  demo.child.kill('SIGINT');
  const { out, err, code } = await demo.interrupt();
  expect([JSON.parse(out), code]).toMatchObject([{ requests: 17, bytes: 170, skipped: 0 }, 0]);
  expect(err).toContain('is unfinished, and is not counted');
});

it('prints an empty report for a log that has had no visitor', async () => {
  const log = scratchFolder()('log');
  fs.writeFileSync(log, '');
  const demo = launch(log, '--follow');
  await demo.says(/Following/);
  expect(await demo.interrupt()).toMatchObject({ out: expect.stringMatching(/^Requests +0$/m), code: 0 });
});

it('reports on a pipe that is still open', async () => {
  const demo = launch('-', '--follow');
  demo.child.stdin.write([0, 1, 2, 3].map((at) => line({ at, status: 500 }).repeat(5)).join(''));
  await demo.says(/alarm/);
  expect(await demo.interrupt()).toMatchObject({ out: expect.stringMatching(/^Requests +20$/m), code: 0 });
});

it('loses nothing that is written and rotated while it is stopped', async () => {
  const at = scratchFolder();
  fs.writeFileSync(
    at('log'),
    [0, 1, 2, 3].map((minute) => line({ at: minute, status: 500 }).repeat(5)).join(''),
  );
  const demo = launch(at('log'), '--follow', '--json');
  await demo.says(/alarm/);
  demo.child.kill('SIGSTOP');
  fs.appendFileSync(at('log'), line().repeat(10_000));
  fs.renameSync(at('log'), at('log.1'));
  fs.appendFileSync(at('log'), line().repeat(10_000));
  demo.child.kill('SIGCONT');
  expect(JSON.parse((await demo.interrupt()).out).requests).toBe(20_020);
});
