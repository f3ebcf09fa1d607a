import * as w from '@weirx/core';
import { share, shareReplay } from '@weirx/multicast';
import { checkOperator, operatorContracts } from '@weirx/testing';
import { describe, expect, it } from 'vitest';

const check = (name, op, options?) =>
  operatorContracts(op, options)
    .find((contract) => contract.name === name)
    .check();

describe('sound operators keep every contract', () => {
  it.each(
    Object.entries({
      map: w.map((x: number) => x * 2),
      take: w.take(2),
      toArray: w.toArray(),
      bufferCount: w.bufferCount(2),
      debounceTime: w.debounceTime(10),
      concatMap: w.concatMap((x) => w.timer(3).pipe(w.map(() => x))),
      'an async projection': w.concatMap(async (x) => x),
      observeOn: (source, scheduler) => source.pipe(w.observeOn(scheduler)),
      retry: w.retry(2),
      share: share({ pace: 'slowest' }),
      windowCount: w.pipe(w.windowCount(2), w.mergeAll()),
    }),
  )('%s', (_, op) => checkOperator(op as any));
});

/** Subscribes the way that forgets the consumer's gate and scheduler, and links up too late. */
const detached = (source) =>
  new w.Observable((down) =>
    source.subscribe({
      next: (x) => down.next(x),
      error: (e) => down.error(e),
      complete: () => down.complete(),
    }),
  );

const each = (make) => w.operator((source, down) => void down.listen(source, make(down)));

describe('each contract fails for an operator that breaks it', () => {
  const broken: [string, string, any, RegExp][] = [
    ['stopsSource', 'links up after subscribing', detached, /9999 more were pulled/],
    [
      'survivesReentry',
      'refuses nested calls',
      each((down) => {
        let busy = false;
        return (x) => {
          if (busy) throw new Error('busy');
          busy = true;
          down.next(x);
          busy = false;
        };
      }),
      /sends the source a value from inside a delivery, the stream ends with the error Error\("busy"\) instead of completion/,
    ],
    [
      'survivesReentry',
      'misses a completion that comes while it emits',
      each((down) => {
        let busy = false;
        return {
          next(x) {
            busy = true;
            down.next(x);
            busy = false;
          },
          complete: () => busy || down.complete(),
        };
      }),
      /completes the source from inside a delivery, the stream ends with nothing/,
    ],
    [
      'sameOnReentry',
      'counts after emitting',
      each((down) => {
        let seen = 0;
        return (x) => {
          down.next(x);
          if (++seen === 2) down.complete();
        };
      }),
      /the value 3 is one too many/,
    ],
    [
      'sameOnReentry',
      'clears its buffer after emitting',
      each((down) => {
        let pair: unknown[] = [];
        return (x) => {
          if (pair.push(x) !== 2) return;
          down.next([...pair]);
          pair = [];
        };
      }),
      /one too many|is lost/,
    ],
    [
      'unsubscribes',
      'never leaves its source',
      (source) => new w.Observable(() => void source.subscribe({ error() {} })),
      /the source is still subscribed/,
    ],
    [
      'unsubscribes',
      'forgets a task',
      each((down) => (x) => down.scheduler.schedule(() => down.next(x), 1000)),
      /a task is still scheduled/,
    ],
    [
      'unsubscribes',
      'forgets an inner stream',
      each(() => () => w.NEVER.subscribe()),
      /still open, made\n.*check-operator\.test\.ts/,
    ],
    [
      'releases',
      'keeps its last value beside the subscription',
      (source) => {
        const last: unknown[] = [];
        return source.pipe(w.tap((x) => (last[0] = x)));
      },
      /the value 8 is still reachable/,
    ],
    ['usesScheduler', 'drops it', detached, /does not reach the source/],
    [
      'usesScheduler',
      'has a clock of its own',
      w.delay(1, w.defaultScheduler),
      /(setTimeout|now) was called/,
    ],
    ['usesScheduler', 'reads the date', w.map(() => Date.now()), /Date\.now was called/],
    [
      'sameOnDemand',
      'drops what a paused consumer cannot take',
      each((down) => (x) => {
        down.next(x);
        if (!down.paused) down.next(-x);
      }),
      /signal 2 was the value -1 for a consumer that never pauses, but the value 2/,
    ],
    [
      'sameOnDemand',
      'never resumes its source',
      each((down) => {
        const gate = new w.Gate();
        return {
          gate,
          next(x) {
            down.next(x);
            if (down.paused) gate.pause();
          },
        };
      }),
      /but nothing for one that requests/,
    ],
    ['stopsPulling', 'gives its source no gate', each(() => ({ gate: null })), /10000 values were pulled/],
    [
      'stopsPulling',
      'pulls on a timer, paused or not',
      each((down) => {
        const gate = new w.Gate();
        down.listen(w.interval(1), () => gate.resume());
        return {
          gate,
          next(x) {
            gate.pause();
            down.next(x);
          },
        };
      }),
      /no sign of stopping/,
    ],
  ];

  it.each(broken)('%s: one that %s', async (name, _, op, message) => {
    await expect(check(name, op)).rejects.toThrow(message);
  });

  it('leaves no contract without such an operator', () => {
    expect(new Set(broken.map(([name]) => name))).toEqual(
      new Set(operatorContracts(w.identity).map(({ name }) => name)),
    );
  });
});

describe('checkOperator', () => {
  it('reports every broken contract, from the line that asked', async () => {
    const error = await checkOperator(detached).catch((thrown) => thrown);
    expect(error.message.match(/^\w+(?= \()/gm)).toEqual(['stopsSource', 'usesScheduler', 'stopsPulling']);
    expect(error.stack.split('\n').find((line) => /^\s+at /.test(line))).toContain('check-operator.test.ts');
  });

  it('accepts an exemption that is needed, and refuses one that is not', async () => {
    const exempt = { releases: 'it keeps its last value for late subscribers' };
    await check('releases', shareReplay(1), { exempt });
    await expect(check('releases', w.identity, { exempt })).rejects.toThrow(
      'is kept, so remove its exemption',
    );
  });

  it('refuses an exemption with no reason or an unknown name, and what is no operator', async () => {
    await expect(checkOperator(w.identity, { exempt: { releases: ' ' } })).rejects.toThrow(
      'exempt.releases must be a reason',
    );
    await expect(checkOperator(w.identity, { exempt: { typo: 'x' } as any })).rejects.toThrow('got "typo"');
    await expect(checkOperator(3 as any)).rejects.toThrow('operator must be a function, got 3');
    await expect(check('releases', () => 3, { exempt: { releases: 'x' } })).rejects.toThrow(
      'could not be checked',
    );
  });

  it("leaves the host's clocks as they were", async () => {
    const clocks = () => [setTimeout, setInterval, Date.now, performance.now, Object.keys(performance)];
    const before = clocks();
    await check('usesScheduler', w.delay(1));
    expect(clocks()).toEqual(before);
  });
});
