/** The peer died, the link was cut or fell silent, or one side ended the connection. `cause` has the host's error, if any. */
export class DisconnectedError extends Error {
  override name = 'DisconnectedError';
}

/** What crosses a link of an error. */
export interface ErrorRecord {
  name: string;
  message: string;
  code?: string | number;
  stack?: string;
}

const builtInClasses = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

/** Takes anything that can be thrown, and anything that a peer claims to be a record. */
export function recordOf(error: any): ErrorRecord {
  try {
    const { name, message, code, stack } = Object(error);
    return {
      name: typeof name === 'string' ? name : 'Error',
      message: typeof message === 'string' ? message : textOf(error),
      code: typeof code === 'string' || typeof code === 'number' ? code : undefined,
      stack: typeof stack === 'string' ? stack : undefined,
    };
  } catch {
    return { name: 'Error', message: 'something was thrown that cannot be described' };
  }
}

function textOf(thrown: unknown): string {
  return typeof thrown === 'object' ? JSON.stringify(thrown) : String(thrown);
}

export function errorFrom({ name, message, code, stack }: ErrorRecord): Error {
  const error = new (builtInClasses.find((each) => each.name === name) ?? Error)(message);
  if (error.name !== name) error.name = name;
  if (stack !== undefined) error.stack = stack;
  return code === undefined ? error : Object.assign(error, { code });
}

export function codedError(code: string, message: string, options?: { cause: unknown }): Error {
  return Object.assign(new Error(message, options), { code });
}
