import { expected } from '@weirx/core/engine';
import { type ArgumentKind, argumentKinds } from './argument-kinds.js';
import type { Call } from './call.js';
import type { Method } from './dialect.js';

type Row<Result> = (call: Call, ...args: any[]) => Result;

interface Parameter {
  label: string;
  kinds: string[];
  optional: boolean;
  rest: boolean;
}

/** How a form fared with the arguments of a call. */
interface Reading {
  /** How many of them it has a use for. */
  understood: number;
  /** The parameter that the next argument does not fit, if there is one. */
  misfit?: Parameter;
  /** The arguments as the form's row takes them. */
  args: unknown[];
}

/**
 * A row that says which forms it takes. Any other form is an error under the dialect's name for the function.
 *
 * ```ts
 * forms({
 *   'count: number': takeLast,
 *   'time: number | date, scheduler?': takeLastFor,
 * });
 * ```
 *
 * - A parameter is `label: kind`, or a kind alone. With `?` after its label, it may be `null` or left out.
 * - `...label: kind` takes any number of arguments. Where parameters follow it, the row gets them as one array.
 * - The form that understands the most arguments is chosen, and of several that fit, the first. So a surplus
 *   argument is ignored, as in `rows.map(Observable.array)`, only if no form has a use for it.
 */
export function forms<Result = ReturnType<Method>>(table: Record<string, Row<NoInfer<Result>>>): Row<Result> {
  const rows = Object.values(table);
  let parsed: Parameter[][] | undefined;
  return (call, ...args) => {
    parsed ??= Object.keys(table).map(parse);
    const readings = parsed.map((parameters) => read(call, parameters, args));
    const most = Math.max(...readings.map(({ understood }) => understood));
    const chosen = readings.findIndex(({ understood, misfit }) => understood === most && !misfit);
    if (chosen >= 0) return rows[chosen](call, ...readings[chosen].args);
    const misfits = readings.filter(({ understood }) => understood === most).map(({ misfit }) => misfit!);
    throw complaint(call, misfits, most, args[most]);
  };
}

/** A form of the original that cannot exist here. `instead` says what to write. */
export function refused(instead: string): Row<never> {
  return (call) => {
    throw new TypeError(`${call.name}: this form is not supported; ${instead}`);
  };
}

function parse(form: string): Parameter[] {
  if (form === '') return [];
  return form.split(', ').map((text) => {
    const [head, kinds] = text.split(': ');
    const label = head.replace(/^\.{3}|\?$/g, '');
    return {
      label,
      kinds: (kinds ?? label).split(' | '),
      optional: head.endsWith('?'),
      rest: head.startsWith('...'),
    };
  });
}

function read(call: Call, parameters: Parameter[], given: unknown[]): Reading {
  const args: unknown[] = [];
  let understood = 0;
  for (const [index, parameter] of parameters.entries()) {
    const following = parameters.length - index - 1;
    const count = parameter.rest ? Math.max(0, given.length - understood - following) : 1;
    const taken = given.slice(understood, understood + count);
    if (taken.length < count && !fits(call, parameter, undefined))
      return { understood, misfit: parameter, args };
    for (const value of taken) {
      if (!fits(call, parameter, value)) return { understood, misfit: parameter, args };
      understood++;
    }
    if (parameter.rest && following > 0) args.push(taken);
    else args.push(...taken);
  }
  return { understood, args };
}

function fits(call: Call, { optional, kinds }: Parameter, value: unknown): boolean {
  return (optional && value == null) || kinds.some((kind) => kindOf(call, kind).test(value));
}

function kindOf(call: Call, name: string): ArgumentKind {
  return call.dialect.kinds?.[name] ?? argumentKinds[name];
}

function complaint(call: Call, misfits: Parameter[], position: number, value: unknown): Error {
  const [{ label, rest }] = misfits;
  const named = !rest && misfits.every((misfit) => misfit.label === label);
  const wordings = new Set(misfits.flatMap(({ kinds }) => kinds.map((kind) => kindOf(call, kind).wording)));
  return expected(call.name, named ? label : `argument ${position + 1}`, [...wordings].join(' or '), value);
}
