// Argument labels, which are the keys of an object.
import type { ArgumentKind } from '../chain/argument-kinds.js';
import type { Call } from '../chain/call.js';
import { type Declared, forms } from '../chain/forms.js';

type Row<Result> = (call: Call, ...args: any[]) => Result;

/** An argument, or an object that has it under its label. */
export type Labelled<Label extends string, T> = T | { [Key in Label]: T };

export function unlabelled(label: string, argument: any): any {
  return hasLabel(label, argument) ? argument[label] : argument;
}

export function hasLabel(label: string, argument: any): boolean {
  return typeof argument === 'object' && argument !== null && label in argument;
}

/** Whether an object that could be a value is meant for labels: it has the first of them, and no other keys. */
export function isOnly(labels: string[], argument: any): boolean {
  return (
    argument?.constructor === Object &&
    labels[0] in argument &&
    Object.keys(argument).every((key) => labels.includes(key))
  );
}

/** A kind of argument for each label that tells overloads apart: `{until}` is an object with `until`. */
export function labelKinds(...labels: string[]): Record<string, ArgumentKind> {
  const kindOf = (label: string): ArgumentKind => ({
    wording: `an object with ${label}`,
    test: (value) => hasLabel(label, value),
  });
  return Object.fromEntries(labels.map((label) => [`{${label}}`, kindOf(label)]));
}

/** A row whose one argument may be followed by labels. It always gets an object of them. */
export function thenLabels<Result>(first: string, row: Row<Result>): Declared<Row<Result>> {
  return forms<Result>({
    [first]: (call, value) => row(call, value, {}),
    [`${first}, scheduler`]: (call, value, scheduler) => row(call, value, { scheduler }),
    [`${first}, labels: object`]: row,
  });
}
