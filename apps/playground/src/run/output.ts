import type { Subscription, TimestampProvider } from '@weirx/core';
import { format } from 'node-inspect-extracted';
import type { Output } from '../marbles/sketch.js';
import { replace } from './virtual-host.js';

const entriesKept = 1000;
const longestEntry = 10_000;
const methods = ['log', 'info', 'debug', 'dir', 'table', 'warn', 'error'] as const;

/** Collects what is printed until `owner` ends, written as Node would write it. The browser's console gets it too. */
export function captureOutput(clock: TimestampProvider, owner: Subscription): Output {
  const output: Output = { entries: [], omitted: 0 };
  for (const method of methods) {
    const print = console[method].bind(console) as (...values: unknown[]) => void;
    replace(owner, console, method, (...values: unknown[]) => {
      if (output.entries.length === entriesKept) return void output.omitted++;
      const text = format(...values.map(withoutStack));
      output.entries.push({
        time: clock.now(),
        text: text.length > longestEntry ? `${text.slice(0, longestEntry)}…` : text,
        isWarning: method === 'warn' || method === 'error',
      });
      print(...values);
    });
  }
  return output;
}

/** A stack would be mostly the playground's own frames. */
const withoutStack = (value: unknown): unknown => (value instanceof Error ? String(value) : value);
