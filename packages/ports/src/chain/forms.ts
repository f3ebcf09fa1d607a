import { expected } from '@weirx/core/engine';
import { type ArgumentKind, argumentKinds } from './argument-kinds.js';
import type { Call } from './call.js';
import type { Method } from './dialect.js';

type Row<Result> = (call: Call, ...args: any[]) => Result;

/** A row that has said which forms it takes. */
export type Declared<R> = R & { readonly forms: readonly string[] };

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
  misfit: Parameter | undefined;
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
export function forms<Result = ReturnType<Method>>(
  table: Record<string, Row<NoInfer<Result>>>,
): Declared<Row<Result>> {
  const texts = Object.keys(table);
  const rows = Object.values(table);
  let parsed: Parameter[][] | undefined;
  const choose: Row<Result> = (call, ...args) => {
    parsed ??= texts.map(parse);
    let most = 0;
    let chosen = -1;
    for (let index = 0; index < parsed.length; index++) {
      const { understood, misfit } = read(call, parsed[index], args);
      if (understood > most) chosen = -1;
      most = Math.max(most, understood);
      if (understood === most && !misfit && chosen < 0) chosen = index;
    }
    if (chosen < 0) throw complaint(call, parsed, args, most);
    return rows[chosen](call, ...arranged(parsed[chosen], args, most));
  };
  return Object.assign(choose, { forms: texts });
}

/** A row with one form, or with several that one function serves. */
export function taking<Result>(form: string | readonly string[], row: Row<Result>): Declared<Row<Result>> {
  return forms<Result>(Object.fromEntries([form].flat().map((text) => [text, row])));
}

/** For a row that changes what `model` does, and passes its arguments on: it takes the same forms. */
export function alike<R extends Row<unknown>>(model: R, row: Row<unknown>): R {
  return Object.assign(row, model);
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

/** How many arguments the parameter at `index` is given. */
function shareOf(parameters: Parameter[], index: number, given: unknown[]): number {
  return parameters[index].rest ? Math.max(0, given.length - parameters.length + 1) : 1;
}

function read(call: Call, parameters: Parameter[], given: unknown[]): Reading {
  let understood = 0;
  for (let index = 0; index < parameters.length; index++) {
    const parameter = parameters[index];
    for (let left = shareOf(parameters, index, given); left > 0; left--) {
      if (!fits(call, parameter, given[understood])) return { understood, misfit: parameter };
      if (understood < given.length) understood++;
    }
  }
  return { understood, misfit: undefined };
}

/** The arguments as the form's row takes them. */
function arranged(parameters: Parameter[], given: unknown[], understood: number): unknown[] {
  const start = parameters.findIndex(({ rest }) => rest);
  if (start < 0 || start === parameters.length - 1)
    return understood < given.length ? given.slice(0, understood) : given;
  const end = start + shareOf(parameters, start, given);
  return [...given.slice(0, start), given.slice(start, end), ...given.slice(end)];
}

function fits(call: Call, { optional, kinds }: Parameter, value: unknown): boolean {
  if (optional && value == null) return true;
  for (const kind of kinds) if (kindOf(call, kind).test(value)) return true;
  return false;
}

function kindOf(call: Call, name: string): ArgumentKind {
  return call.dialect.kinds?.[name] ?? argumentKinds[name];
}

function complaint(call: Call, parsed: Parameter[][], args: unknown[], position: number): Error {
  const misfits = parsed
    .map((parameters) => read(call, parameters, args))
    .flatMap(({ understood, misfit }) => (understood === position ? [misfit!] : []));
  const [{ label, rest }] = misfits;
  const named = !rest && misfits.every((misfit) => misfit.label === label);
  const wordings = new Set(misfits.flatMap(({ kinds }) => kinds.map((kind) => kindOf(call, kind).wording)));
  return expected(
    call.name,
    named ? label : `argument ${position + 1}`,
    [...wordings].join(' or '),
    args[position],
  );
}
