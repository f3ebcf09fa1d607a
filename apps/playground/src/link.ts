import { speeds } from './flow/queue-model.js';
import { type Fault, faults } from './inspect/cases.js';
import { type Sketch, sourceNames } from './marbles/sketch.js';

export const panels = ['marbles', 'flow', 'scene', 'inspect'] as const;
export type Panel = (typeof panels)[number];

/** What a link holds. */
export interface PageState {
  panel: Panel;
  speed: number;
  sketch: Sketch;
  /** Only a link to the inspector's panel has one. */
  fault?: Fault;
}

/** Links are kept for ever. A change to their format takes a new number, and `readLink` keeps the old ones. */
const newest = 2;

/** The oldest format that has the panel, so that a link opens in as many playgrounds as it can. */
const formatFor = (panel: Panel): number => (panel === 'inspect' ? 2 : 1);

export function writeLink({ panel, speed, sketch, fault = faults[0] }: PageState): string {
  const bytes = new TextEncoder().encode(JSON.stringify(sketch));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const urlSafe = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const chosen = panel === 'inspect' ? `&fault=${fault}` : '';
  return `#v=${formatFor(panel)}&panel=${panel}${chosen}&speed=${speed}&sketch=${urlSafe}`;
}

/** Reads a URL's fragment, or throws an error that can be shown to whoever followed the link. */
export function readLink(fragment: string): PageState {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const given = Number(fields.get('v'));
  if (Number.isInteger(given) && given > newest) {
    throw new Error(
      `This link is in format ${given}, and this playground reads up to format ${newest}. Open it in a newer playground.`,
    );
  }
  const panel = panels.find((name) => name === fields.get('panel'));
  const speed = Number(fields.get('speed'));
  const sketch = readSketch(fields.get('sketch') ?? '');
  if (!panel || given !== formatFor(panel) || !sketch || !(speed >= speeds.min && speed <= speeds.max)) {
    throw damaged();
  }
  if (panel !== 'inspect') return { panel, speed, sketch };
  const fault = faults.find((name) => name === fields.get('fault'));
  if (!fault) throw damaged();
  return { panel, speed, sketch, fault };
}

function damaged(): Error {
  return new Error('This link is damaged; it may have been cut short when it was copied. Ask for it again.');
}

function readSketch(urlSafe: string): Sketch | undefined {
  try {
    const binary = atob(urlSafe.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const { code, sources } = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes)) as Sketch;
    const valid =
      typeof code === 'string' &&
      sources.length <= sourceNames.length &&
      sources.every(({ marbles, hot }) => typeof marbles === 'string' && typeof hot === 'boolean');
    return valid ? { sources: sources.map(({ marbles, hot }) => ({ marbles, hot })), code } : undefined;
  } catch {
    return undefined;
  }
}
