import type { Api } from '../library.js';
import type { Leash } from './leash.js';
import { checkCleanedUp } from './outlasting.js';
import type { ConsumerPlan } from './plan.js';
import type { World } from './world.js';

/** What a consumer has asked for and got. It is the leash of the whole pipeline. */
export class Intake implements Leash {
  readonly values: unknown[] = [];
  ending: 'complete' | 'left' | { error: unknown } | undefined;
  asked = 0;
  private _turns = 0;

  constructor(
    readonly world: World,
    readonly plan: ConsumerPlan,
  ) {}

  limit = (): number => this.asked;
  held = (): boolean => this.asked <= this.values.length;

  next = (value: unknown): void => {
    if (this.ending && this.ending !== 'left') this.world.breach('clean', 'a value came after the end');
    this.values.push(value);
  };
  error = (error: unknown): void => void (this.ending ??= { error });
  complete = (): void => void (this.ending ??= 'complete');

  /** Runs `task` after the next of the plan's waits. */
  later(task: () => void): void {
    const wait = this.plan.waits[this._turns++ % this.plan.waits.length];
    if (wait === 0) task();
    else this.world.after(wait, task);
  }

  /** Asks `read` for one result after another. */
  async readAll(read: () => Promise<{ done?: boolean; value?: unknown }>): Promise<void> {
    try {
      while (!this.ending) {
        this.asked++;
        const { done, value } = await read();
        if (done) return this.complete();
        this.next(value);
        await new Promise<void>((resolve) => this.later(resolve));
      }
    } catch (error) {
      this.error(error);
    }
  }
}

/** Starts to consume a stream, and returns a function that stops. */
type Consumer = (stream: any, intake: Intake, api: Api) => () => unknown;

export const consumers: Record<string, Consumer> = {
  publisher(stream, intake, api) {
    let subscription: Api;
    const ask = (): void => {
      intake.asked += intake.plan.batch;
      subscription.request(intake.plan.batch);
    };
    api.toPublisher(stream).subscribe({
      onSubscribe(given: Api) {
        subscription = given;
        intake.later(ask);
      },
      onNext(value: unknown) {
        intake.next(value);
        if (intake.held()) intake.later(ask);
      },
      onError: intake.error,
      onComplete: intake.complete,
    });
    return () => subscription.cancel();
  },

  loop(stream, intake) {
    const iterator = stream[Symbol.asyncIterator]();
    const goOn = (): void => checkCleanedUp(intake.world);
    void intake.readAll(() => iterator.next()).then(() => intake.ending !== 'left' && goOn());
    return () => iterator.return().then(goOn);
  },

  reader(stream, intake, api) {
    const reader = api.toReadableStream(stream).getReader();
    void intake.readAll(() => reader.read());
    return () => reader.cancel().catch(() => {});
  },

  gate(stream, intake, api) {
    const gate = new api.Gate();
    const open = (): void => {
      intake.asked = intake.values.length + intake.plan.batch;
      gate.resume();
    };
    const next = (value: unknown): void => {
      intake.next(value);
      if (gate.paused || !intake.held()) return;
      gate.pause();
      intake.later(open);
    };
    open();
    const subscription = stream.subscribe({ next, error: intake.error, complete: intake.complete }, { gate });
    return () => subscription.unsubscribe();
  },

  /** It never pauses, so only the operators' queues do. */
  plain(stream, intake) {
    intake.asked = Infinity;
    const subscription = stream.subscribe({
      next: intake.next,
      error: intake.error,
      complete: intake.complete,
    });
    return () => subscription.unsubscribe();
  },
};
