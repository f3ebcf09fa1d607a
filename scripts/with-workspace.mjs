// Installs the workspace, then runs the command that it was given.
import { install, run, userArguments } from './workspace.mjs';

const [command, ...args] = userArguments();
install();
run(command, args);
