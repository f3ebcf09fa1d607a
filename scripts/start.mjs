// Installs, builds and runs the demo. Standard input and output are left to the demo alone.
import { install, run } from './workspace.mjs';

install();
run('turbo', ['run', 'build', '--filter=@weirx/demo'], { quiet: true });

// Relative paths are the user's, and pnpm passes on the `--` that npm swallows.
process.chdir(process.env.INIT_CWD ?? '.');
if (process.argv[2] === '--') process.argv.splice(2, 1);
await import('../apps/demo/dist/main.js');
