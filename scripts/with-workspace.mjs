// Installs the workspace, then runs the command that it was given.
import { install, run } from './workspace.mjs';

const [command, ...args] = process.argv.slice(2).filter((arg) => arg !== '--');
install();
run(command, args);
