// The records of `@weirx/testing`'s parser, in the shapes and with the complaints of RxJS.
import { parseMarbles, parseSubscriptionMarbles } from '@weirx/testing';
import { plainNotification } from '../classes/notification.js';
import type { ObservableNotification } from '../types.js';

export interface TestMessage {
  frame: number;
  notification: ObservableNotification<any>;
  isGhost?: boolean;
}

export class SubscriptionLog {
  constructor(
    public subscribedFrame: number,
    public unsubscribedFrame: number = Infinity,
  ) {}
}

export interface Notation {
  /** The time that a character takes. */
  frame: number;
  runMode: boolean;
}

export function readMessages(
  marbles: string,
  { frame, runMode }: Notation,
  valueOf: (symbol: string) => unknown,
  error?: unknown,
): TestMessage[] {
  if (marbles.includes('!')) {
    throw new Error('conventional marble diagrams cannot have the unsubscription marker "!"');
  }
  return parseMarbles(marbles, { frame, syntax: runMode ? 'rxjs' : 'rxjs-classic' }).map((record) => ({
    frame: record.time,
    notification: plainNotification(
      record.kind,
      record.kind === 'N' ? valueOf(record.value) : error || 'error',
    ),
  }));
}

export function readSubscriptionLog(marbles: string | null, { frame, runMode }: Notation): SubscriptionLog {
  if (typeof marbles !== 'string') return new SubscriptionLog(Infinity);
  try {
    const record = parseSubscriptionMarbles(marbles, { frame, syntax: runMode ? 'rxjs' : 'rxjs-classic' });
    return new SubscriptionLog(record.subscribed, record.unsubscribed);
  } catch (error) {
    // The parser quotes the character that it refuses.
    const symbol = error instanceof SyntaxError ? /"(.)"/su.exec(error.message)?.[1] : undefined;
    throw symbol ? new Error(complaintAbout(symbol), { cause: error }) : error;
  }
}

function complaintAbout(symbol: string): string {
  const place = 'in a subscription marble diagram.';
  if (symbol === '^') return `found a second subscription point '^' ${place} There can only be one.`;
  if (symbol === '!') return `found a second unsubscription point '!' ${place} There can only be one.`;
  return `there can only be '^' and '!' markers ${place} Found instead '${symbol}'.`;
}
