import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { kinds } from './publishing.js';
import { Refusal } from './refusal.js';
import { report } from './report.js';
import { switchProject } from './switch.js';
import { undoSwitch } from './undo.js';

const usage = `Usage: npm run switch -- PROJECT [--undo] [--manager npm|pnpm|yarn] [--as application|library]

Switches a project from RxJS 7 to weirx's drop-in. Run it again to upgrade.

  --undo      puts the project back as it was
  --manager   names the project's package manager, where its files do not
  --as        says whether it is deployed or published, where its package.json misleads`;

export interface Surroundings {
  /** What a relative path starts from. */
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** Packs every package, and gives the files. */
  pack: () => string[];
}

/** Runs the command, and gives its exit code and what it has to say. */
export function runCommand(args: string[], { cwd, env, pack }: Surroundings): { code: number; text: string } {
  let parsed;
  try {
    parsed = parseArgs({
      args,
      allowPositionals: true,
      options: {
        undo: { type: 'boolean' },
        manager: { type: 'string' },
        as: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
      },
    });
  } catch (error) {
    return { code: 2, text: `${(error as Error).message}\n\n${usage}` };
  }
  const { values, positionals } = parsed;
  if (values.help) return { code: 0, text: usage };
  const kind = kinds.find((each) => each === values.as);
  if (positionals.length !== 1 || kind !== values.as) return { code: 2, text: usage };

  const path = resolve(cwd, positionals[0]);
  try {
    // With no `--` before it, npm keeps a flag for itself and leaves only this trace.
    if (values.undo || env.npm_config_undo) {
      return { code: 0, text: report(undoSwitch(path, values.manager), 'Put back') };
    }
    const outcome = switchProject(path, pack, { manager: values.manager, kind });
    return { code: 0, text: report(outcome, 'Switched to weirx') };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { code: 1, text: `${error.message}\nNothing was changed.` };
  }
}
