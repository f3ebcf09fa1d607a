import { inspect } from '@weirx/inspect';
import { showPanel } from '@weirx/inspect/panel';

const warnings: string[] = [];
const inspector = inspect({
  stallAfter: 300,
  onWarning: ({ kind, site, message }) => warnings.push(`${kind} ${site} ${message}`),
});
showPanel(inspector);
Object.assign(window, { inspector, warnings });
