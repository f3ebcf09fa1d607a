import { parseArgs } from 'node:util';
import { Failure } from './failure.js';

export const help = `Usage: npm start -- [FILE...] [--json] [--follow] [--serve [PORT]]

Sums up a web server's access log, in Common or Combined Log Format.

  FILE            a log, plain or gzipped; - is standard input; without one, a generated sample
                  several are merged in the order of their timestamps
  --json          print the figures as JSON
  --follow        go on reading as the logs grow and rotate; Ctrl-C prints the report
  --serve [PORT]  follow, and show a live dashboard; the port is 8080 by default, and 0 is any free one
  --host ADDRESS  listen there and not on 127.0.0.1; whoever can reach it can read the log
  --tour          show one small task in each Rx dialect instead
  -h, --help      print this`;

export interface Command {
  files: string[];
  json?: boolean;
  follow?: boolean;
  tour?: boolean;
  help?: boolean;
  /** Where to serve the dashboard, if anywhere. */
  port?: number;
  host?: string;
}

const switches = ['json', 'follow', 'tour', 'help'] as const;

export function parseCommand(args: string[]): Command {
  // Node's parser has no option whose value may be left out, so all are read as switches.
  const options = { help: { type: 'boolean', short: 'h' } } as const;
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const command: Command = { files: [] };
  const takeValue = (pattern: RegExp): string | undefined => {
    const [next] = tokens;
    if (next?.kind !== 'positional' || !pattern.test(next.value)) return undefined;
    tokens.shift();
    return next.value;
  };

  for (let token; (token = tokens.shift());) {
    if (token.kind === 'positional') command.files.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    const flag = switches.find((known) => known === name);
    if (name === 'serve') command.port = portOf(value ?? takeValue(/^\d+$/) ?? '8080');
    else if (name === 'host') command.host = value || takeValue(/./) || refuse('--host needs an address');
    else if (!flag) refuse(`There is no option ${rawName}`);
    else if (value !== undefined) refuse(`${rawName} takes no value`);
    else command[flag] = true;
  }
  if (command.host && command.port === undefined) refuse('--host needs --serve');
  if (command.files.filter((file) => file === '-').length > 1) refuse('Standard input can be read only once');
  return command;
}

function portOf(text: string): number {
  return /^\d+$/.test(text) && +text <= 65_535
    ? +text
    : refuse(`The port must be from 0 to 65535, not "${text}"`);
}

function refuse(reason: string): never {
  throw new Failure(`${reason}; try --help.`, 2);
}
